#include "course/mark/pieces.hpp"

#include <algorithm>
#include <map>

#include "import/none.hpp"
#include "model/unicode.hpp"
#include "read/table/grid.hpp"
#include "read/work/lexicon.hpp"
#include "read/work/sections.hpp"

namespace pivotrace {
namespace {

struct QuestionLabel {
  std::size_t number = 0;  ///< From 1. It is 0 for a heading whose number is no question's: "3.2".
  std::size_t length = 0;
  bool is_sure = false;
};

bool names_a_question(std::string_view word) {
  static const WordList short_words("short-questions");
  return lexicon().questions.has(word) || short_words.has(word);
}

/// "Question 2", "Q2:", "**2.**" or "(2)" at the start of the text.
std::optional<QuestionLabel> label_in(std::string_view text) {
  constexpr std::size_t longest_start = 24;
  const std::size_t digits = text.substr(0, longest_start).find_first_of(decimal_digits);
  if (digits == none) return std::nullopt;
  const std::string word(trimmed(bare_words(text.substr(0, digits))));
  if (word.empty() ? text.find_first_not_of(" *#(\x1f") != digits : !names_a_question(word))
    return std::nullopt;
  const std::size_t end = std::min(text.find_first_not_of(decimal_digits, digits), text.size());
  const std::string_view rest = text.substr(end);
  const std::string after = as_prose(std::string(rest));
  if (end - digits > 2 || (rest.size() > 1 && rest.find_first_of(".,/") == 0 && is_digit(rest[1])))
    return word.size() > 1 ? std::optional(QuestionLabel{0, 0, true}) : std::nullopt;
  // q1 may be a variable, or head a column.
  const bool is_set_off = trimmed(after).empty() || trimmed(after).find_first_of(".:)*") == 0 ||
                          trimmed(after).starts_with("(") || trimmed(after).starts_with("- ");
  const bool is_alone = trimmed(after).empty();
  if (word.empty() ? !is_set_off || is_alone || trimmed(after).find_first_of("(-") == 0
                   : !is_set_off && word.size() < 3)
    return std::nullopt;
  return QuestionLabel{std::stoul(std::string(text.substr(digits, end - digits))),
                       std::min(text.find_first_not_of(" .:)*", end), text.size()), !word.empty()};
}

/// "q2.txt" and "hw3-question-2.pdf" are sure; "2.txt" and "hw3_2.txt" are not.
std::optional<QuestionLabel> label_of_file(std::string_view name) {
  const std::string stem = bare_words(name.substr(0, name.rfind('.')));
  const std::vector<std::string_view> words = words_of(stem);
  std::vector<QuestionLabel> labels;
  for (std::size_t k = 0; k < words.size(); ++k) {
    const std::size_t digits = words[k].find_first_of(decimal_digits);
    if (digits == none || words[k].size() - digits > 2 || !is_digit(words[k].back())) continue;
    const std::string_view before =
        digits > 0 || k == 0 ? words[k].substr(0, digits) : words[k - 1];
    const bool is_sure = names_a_question(before);
    if (is_sure || (digits == 0 && k + 1 == words.size()))
      labels.push_back({std::stoul(std::string(words[k].substr(digits))), 0, is_sure});
  }
  // "q1_q2.txt" names no one question.
  return labels.size() == 1 ? std::optional(labels[0]) : std::nullopt;
}

class PieceCutter {
 public:
  PieceCutter(const Script& script, std::span<const Exercise> exercises, Cuts cuts)
      : script_(script), exercises_(exercises), cuts_(cuts) {
    if (cuts == Cuts::AtHeadings) return;
    for (const StatedProblem& stated : stated_problems(script.manuscript.lines())) {
      const auto is_it = [&](const Exercise& each) {
        return has_same_numbers(stated.problem, each.problem);
      };
      if (std::ranges::count_if(exercises, is_it) == 1)
        statements_[stated.begin] =
            static_cast<std::size_t>(std::ranges::find_if(exercises, is_it) - exercises.begin());
    }
  }

  std::vector<ScriptPiece> cut() {
    auto file = script_.files.begin();
    for (FlatLine line : script_.manuscript.lines()) {
      for (; file != script_.files.end() && file->first <= line.place; ++file) {
        begin(label_of_file(file->second).value_or(QuestionLabel()));
        pieces_.back().begins_a_file = true;
        last_number_ = 0;
      }
      // The lines of a PDF keep its margin.
      const std::size_t margin = std::min(line.text.find_first_not_of(" \t"), line.text.size());
      FlatLine unindented = line;
      unindented.text.erase(0, margin);
      const std::optional<QuestionLabel> label = label_at(unindented);
      if (label) begin(*label);
      if (label && pieces_.back().question) line.text.erase(margin, label->length);
      if (!label && statements_.contains(line.place) &&
          pieces_.back().question != statements_.at(line.place))
        begin({statements_.at(line.place) + 1, 0, true});
      if (statements_.contains(line.place) && pieces_.back().question == statements_.at(line.place))
        pieces_.back().is_sure = true;
      pieces_.back().lines.push_back(std::move(line));
    }
    std::erase_if(pieces_, [](const ScriptPiece& piece) {
      return std::ranges::all_of(piece.lines, [](const FlatLine& line) {
        return line.kind != FlatLine::Kind::Picture && trimmed(as_prose(line.text)).empty();
      });
    });
    return std::move(pieces_);
  }

 private:
  std::optional<QuestionLabel> label_at(const FlatLine& line) {
    const std::optional<QuestionLabel> label = label_in(line.text);
    if (!label) return std::nullopt;
    // A sentence may begin so too: "Problem 2 is like this one".
    if (label->is_sure)
      return label->length == 0 || heads_a_question(line) || is_short(line, *label) ? label
                                                                                    : std::nullopt;
    if (cuts_ == Cuts::AtHeadings || label->number <= last_number_ ||
        label->number > exercises_.size())
      return std::nullopt;
    last_number_ = label->number;
    return label;
  }

  static bool is_short(const FlatLine& line, const QuestionLabel& label) {
    constexpr std::size_t longest_heading = 40;
    return line.text.size() <= longest_heading ||
           line.text.substr(0, label.length).find_first_of(".:)") != none;
  }

  void begin(const QuestionLabel& label) {
    ScriptPiece& piece = pieces_.emplace_back();
    if (label.number == 0 || label.number > exercises_.size()) return;
    piece.question = label.number - 1;
    piece.is_sure = label.is_sure;
  }

  const Script& script_;
  std::span<const Exercise> exercises_;
  Cuts cuts_;
  std::map<Place, std::size_t> statements_;  ///< The question whose problem is stated there.
  std::size_t last_number_ = 0;              ///< Of a label that is a mere number, in this file.
  std::vector<ScriptPiece> pieces_;
};

}  // namespace

std::vector<ScriptPiece> pieces_of(const Script& script, std::span<const Exercise> exercises,
                                   Cuts cuts) {
  return PieceCutter(script, exercises, cuts).cut();
}

}  // namespace pivotrace
