#include "read/typed/vocabulary.hpp"

#include <algorithm>
#include <array>
#include <mutex>

#include "import/word_list.hpp"
#include "model/unicode.hpp"

namespace pivotrace {
namespace {

using Kind = Token::Kind;

constexpr std::array<std::pair<std::string_view, Kind>, 14> keyword_lists{
    {{"maximize", Kind::Maximize},
     {"minimize", Kind::Minimize},
     {"subject-to", Kind::SubjectTo},
     {"bounds", Kind::Bounds},
     {"end", Kind::End},
     {"and", Kind::And},
     {"all", Kind::All},
     {"for-all", Kind::ForAll},
     {"free", Kind::Free},
     {"non-negative", Kind::NonNegative},
     {"positive", Kind::NonNegative},
     {"non-positive", Kind::NonPositive},
     {"integer", Kind::Integer},
     {"binary", Kind::Binary}}};

/// Words and single marks, as the tokens of the text would be.
std::vector<std::string> parts_of(std::string_view text) {
  std::vector<std::string> parts;
  bool in_word = false;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at;
    const char32_t c = next_code_point(text, at);
    const bool goes_on = std::exchange(in_word, is_alphanumeric(c)) && in_word;
    if (c == ' ') continue;
    if (!goes_on) parts.emplace_back();
    parts.back() += text.substr(start, at - start);
  }
  return parts;
}

const std::string& first_part(const Phrase& phrase) { return phrase.parts.front(); }

/// The first letter in lower case, if it is one of ASCII.
std::size_t initial_of(std::string_view word) {
  const auto first = static_cast<unsigned char>(word.front());
  return first < 0x80 ? static_cast<std::size_t>(std::tolower(first)) : 0;
}

/// By their first part, and then the longest first.
std::vector<Phrase> phrases_with_initial(std::size_t initial) {
  static const auto lists = [] {
    std::vector<std::pair<std::vector<ListEntry>, Kind>> entries;
    entries.reserve(keyword_lists.size());
    for (const auto& [list, meaning] : keyword_lists)
      entries.emplace_back(entries_of(list), meaning);
    return entries;
  }();
  constexpr char accented_latin = '\xC3';  // It loses its accent when it is folded.
  std::vector<Phrase> all;
  for (const auto& [entries, meaning] : lists) {
    for (const ListEntry& entry : entries) {
      if (initial_of(entry.text) == initial || entry.text.front() == accented_latin)
        all.push_back({parts_of(folded(entry.text)), meaning, entry.goes_with_decimal_comma});
    }
  }
  // Of a phrase that several languages share, the one with a decimal point is found first.
  std::ranges::stable_sort(all, [](const Phrase& a, const Phrase& b) {
    if (const int order = first_part(a).compare(first_part(b))) return order < 0;
    return std::pair(b.parts.size(), a.goes_with_decimal_comma) <
           std::pair(a.parts.size(), b.goes_with_decimal_comma);
  });
  return all;
}

}  // namespace

std::span<const Phrase> phrases_starting(std::string_view word) {
  // Each initial's table is made when it is first needed: a small problem needs few of them.
  static std::array<std::once_flag, 0x80> made;
  static std::array<std::vector<Phrase>, 0x80> tables;
  if (word.empty()) return {};
  const std::size_t initial = initial_of(word);
  std::call_once(made.at(initial), [&] { tables.at(initial) = phrases_with_initial(initial); });
  return std::ranges::equal_range(tables.at(initial), word, std::less<>(), first_part);
}

bool is_keyword(std::string_view word) {
  const std::span<const Phrase> phrases = phrases_starting(folded(word));
  return !phrases.empty() && phrases.back().parts.size() == 1;
}

std::optional<Sense> sense_of_word(std::string_view word) {
  for (const Phrase& phrase : phrases_starting(folded(word))) {
    if (phrase.meaning == Kind::Maximize) return Sense::Maximize;
    if (phrase.meaning == Kind::Minimize) return Sense::Minimize;
  }
  return std::nullopt;
}

std::size_t count_restrictions(std::string_view text) {
  const std::vector<std::string> parts = parts_of(folded(text));
  std::size_t count = 0;
  for (auto part = parts.begin(); part != parts.end(); ++part) {
    const auto restricts_here = [&](const Phrase& phrase) {
      return Token{phrase.meaning}.is(Kind::Free, Kind::NonPositive, Kind::Integer, Kind::Binary) &&
             std::ranges::mismatch(phrase.parts, std::span(part, parts.end())).in1 ==
                 phrase.parts.end();
    };
    // In a title, "general" is just a word.
    if (*part != "general" && std::ranges::any_of(phrases_starting(*part), restricts_here)) ++count;
  }
  return count;
}

}  // namespace pivotrace
