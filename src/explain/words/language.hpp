// Remarks in the words of one language. docs/languages.md explains the patterns of the catalog.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/remark.hpp"

namespace pivotrace {

class Catalog;

class Language {
 public:
  /// English.
  Language();
  /// For "es", "pt-BR" or "de_AT". Throws a Refusal if there is no such language.
  ///
  /// "pseudo" is English in circled letters, so that text which is not from the catalog stands out.
  /// The ending "-x-page", as in "es-x-page", asks for the words of the page: where there is a
  /// message "page.instead.CODE", which names no flag, it is said in place of CODE.
  explicit Language(std::string_view code);

  /// "en", "de", ...
  static std::vector<std::string> codes();
  [[nodiscard]] const std::string& code() const;
  [[nodiscard]] bool is_translation() const;

  [[nodiscard]] bool knows(const std::string& code) const;
  /// Among the messages of a worked solution alone, so that a miss reads no further file.
  [[nodiscard]] bool knows_in_solutions(const std::string& code) const;
  /// Likewise, in the file that has the message `neighbour`.
  [[nodiscard]] bool knows_beside(const std::string& neighbour, const std::string& code) const;
  /// `usual` has the facts that `facts` need not repeat.
  [[nodiscard]] Text say(const std::string& code, const Facts& facts = {},
                         const Facts& usual = {}) const;
  /// Messages with no facts, such as the headings of a table.
  [[nodiscard]] std::vector<Text> each(std::initializer_list<const char*> codes) const;
  /// Empty for an empty remark.
  [[nodiscard]] Text in_words(const Remark& remark) const;
  /// The message "CODE.hint" with the facts of the remark. Empty if there is no such message.
  [[nodiscard]] Text hint_for(const Remark& remark) const;
  /// For the terminal or a JSON string, where no writer sets the text.
  [[nodiscard]] std::string line(const std::string& code, const Facts& facts = {}) const;
  [[nodiscard]] std::string line_for(const Remark& remark) const;
  [[nodiscard]] std::string as_line(Text text) const;

  /// The message with its facts still in braces. A plural is chosen by `count`.
  [[nodiscard]] std::string pattern(const std::string& code, std::size_t count = 1) const;
  /// A message that is a value, such as the name of the language in babel. It is never circled.
  [[nodiscard]] const std::string& setting(const std::string& code) const;

  /// Gives decimals this language's sign. If that is a comma, lists of numbers get semicolons.
  void set_decimal_sign(Text& text) const;

 private:
  [[nodiscard]] const std::string& message(const std::string& code, std::size_t count) const;

  const Catalog* catalog_;
  bool is_pseudo_ = false;
  bool is_for_page_ = false;
};

}  // namespace pivotrace
