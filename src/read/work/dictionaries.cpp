#include "read/work/dictionaries.hpp"

#include <algorithm>
#include <tuple>

#include "model/unicode.hpp"
#include "read/none.hpp"

namespace pivotrace {
namespace {

/// Without what may stand before the basic variable: an arrow, a number, "max", "subject to".
std::string_view last_term(std::string_view left) {
  std::vector<std::string_view> words = words_of(left);
  if (words.empty()) return {};
  const std::size_t count = words.size() > 1 && words[words.size() - 2] == "-" ? 2 : 1;
  const auto is_lead = [](std::string_view word) {
    const std::string lower = folded(word);
    return lower.starts_with("max") || lower.starts_with("min") || word.ends_with(')') ||
           is_among(lower, "<- -> ← → > * subject to s.t. st");
  };
  if (!std::all_of(words.begin(), words.end() - static_cast<std::ptrdiff_t>(count), is_lead))
    return {};
  return left.substr(static_cast<std::size_t>(words[words.size() - count].data() - left.data()));
}

/// Without what may follow the formula: a stop, an arrow, or a remark well apart in brackets.
std::string_view bare_formula(std::string_view right) {
  for (const std::string_view remark : {"←", "<-", "→", "->", "#"})
    right = right.substr(0, right.find(remark));
  right = trimmed(right);
  if (const std::size_t open = right.rfind("  ("); open != none && right.ends_with(')')) {
    const std::string_view before = trimmed(right.substr(0, open));
    if (!before.empty() && before.back() != '+' && before.back() != '-') right = before;
  }
  return right.substr(0, right.find_last_not_of(".,; ") + 1);
}

/// x2 before x10.
bool goes_before(const std::string& a, const std::string& b) {
  const auto key = [](const std::string& name) {
    return std::tuple(name.substr(0, name.find_first_of(decimal_digits)), name.size(), name);
  };
  return key(a) < key(b);
}

}  // namespace

bool DictionaryLine::has_variables() const {
  return std::ranges::any_of(right, [](const NamedNumeral& term) { return !term.name.empty(); });
}

std::optional<DictionaryLine> dictionary_line(const FlatLine& line, Formulas& formulas) {
  std::string text = line.text;
  if (const std::size_t about = text.find("≈"); about != none)
    text.replace(about, std::string_view("≈").size(), "=");
  const std::size_t equals = text.find('=');
  if (equals == none) return std::nullopt;
  std::ranges::replace_if(
      text, [](char c) { return c == cell_mark || c == '|' || c == '\t'; }, ' ');
  const auto left = formulas.linear(last_term(std::string_view(text).substr(0, equals)));
  if (!left || left->size() != 1 || left->front().name.empty() ||
      abs(left->front().coefficient.value.constant) != 1)
    return std::nullopt;

  const std::string_view right = bare_formula(std::string_view(text).substr(equals + 1));
  if (right.find_first_of("<>") != none) return std::nullopt;
  // Of "z = 3x + 5(2 - y) = 10 + ...", the result counts. Several statements are no such chain.
  const std::size_t last = right.rfind('=');
  if (last != none && !formulas.linear(right.substr(0, right.find('=')))) return std::nullopt;
  return DictionaryLine{
      line.place, left->front(),
      formulas.linear(right.substr(last + 1)).value_or(std::vector<NamedNumeral>{}),
      std::string(right)};
}

WorkTable dictionary_of(std::span<const DictionaryLine> lines) {
  WorkTable table{.is_dictionary = true};
  std::vector<std::string>& names = table.header;
  const auto column_of = [&](const std::string& name) {
    return static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
  };
  for (const DictionaryLine& line : lines) {
    for (const NamedNumeral& term : line.right) {
      if (!term.name.empty() && column_of(term.name) == names.size()) names.push_back(term.name);
    }
  }
  std::ranges::sort(names, goes_before);
  for (const DictionaryLine& line : lines) {
    if (column_of(line.left.name) == names.size()) names.push_back(line.left.name);
  }
  for (const DictionaryLine& line : lines) {
    WorkRow row{line.place, {line.left.name}, {names.size() + 1, Numeral{}}};
    for (const auto& [name, coefficient] : line.right) {
      row.cells[column_of(name)] = {coefficient.value.times(name.empty() ? 1 : -1),
                                    coefficient.places};
    }
    WithM& own = row.cells[column_of(line.left.name)]->value;
    own = own + line.left.coefficient.value;
    if (line.right.empty()) {
      row.cells.back().reset();
      row.stray = line.text;
    }
    table.rows.push_back(std::move(row));
  }
  return table;
}

}  // namespace pivotrace
