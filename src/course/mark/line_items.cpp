#include "course/mark/line_items.hpp"

#include <algorithm>
#include <array>

#include "check/fit/rows.hpp"
#include "import/none.hpp"
#include "model/unicode.hpp"
#include "read/numbers.hpp"
#include "read/work/formula.hpp"

namespace pivotrace {
namespace {

using ItemKind = LineItem::Kind;

/// The length of the number that the text begins with: 5, -2/3, 0,5 or ((2)/(3)).
std::size_t read_item_number(std::string_view text, std::vector<LineItem>& items) {
  constexpr std::size_t longest_number = 40;
  const std::size_t digit = text.substr(0, 5).find_first_not_of("-(");
  if (digit == none || !is_digit(text[digit])) return 0;
  text = text.substr(0, longest_number);
  // In "[2,6]" the comma parts two numbers.
  const bool is_pair = text.find_first_of("])") < text.find_first_of(" ;") || text.starts_with('(');
  for (std::size_t end = std::min(
           text.find_first_not_of(is_pair ? "0123456789./()-\x1e" : "0123456789.,/()-\x1e"),
           text.size());
       end > digit; --end) {
    if (!is_digit(text[end - 1]) && text[end - 1] != ')') continue;
    if (const std::optional<Numeral> number = Formulas().number(text.substr(0, end))) {
      items.push_back({ItemKind::Number, "", *number});
      return end;
    }
  }
  return 0;
}

std::size_t read_item_sign(std::string_view text, std::vector<LineItem>& items) {
  using enum LineItem::Kind;
  constexpr std::array<std::pair<std::string_view, ItemKind>, 16> signs{{{"<=", Less},
                                                                         {"=<", Less},
                                                                         {"≤", Less},
                                                                         {"<", Less},
                                                                         {">=", Greater},
                                                                         {"≥", Greater},
                                                                         {">", Greater},
                                                                         {"=", Equals},
                                                                         {"-∞", NoLimit},
                                                                         {"+∞", NoLimit},
                                                                         {"∞", NoLimit},
                                                                         {"+", Operator},
                                                                         {"/", Operator},
                                                                         {"×", Operator},
                                                                         {"·", Operator},
                                                                         {"-", Operator}}};
  for (const auto& [sign, kind] : signs) {
    if (!text.starts_with(sign)) continue;
    items.push_back({kind});
    return sign.size();
  }
  return 1;
}

std::vector<LineItem> items_in(std::string_view text) {
  std::vector<LineItem> items;
  while (!text.empty()) {
    std::size_t length = text.starts_with("∞") ? 0 : name_length(text);
    if (length > 0) {
      std::string name = folded(text.substr(0, length));
      std::erase(name, '_');
      const bool is_infinite = infinity_sign(name) != 0;
      if (is_infinite && !items.empty() && items.back().kind == ItemKind::Operator)
        items.pop_back();
      items.push_back({is_infinite ? ItemKind::NoLimit : ItemKind::Name, std::move(name)});
    }
    if (length == 0) length = read_item_number(text, items);
    if (length == 0) length = read_item_sign(text, items);
    text.remove_prefix(length);
  }
  return items;
}

}  // namespace

bool LineItem::agrees_with(const std::optional<Rational>& value) const {
  if (!value) return kind == Kind::NoLimit;
  return kind == Kind::Number && agreement(number, {0, *value}, 0) != Agreement::No;
}

std::vector<ItemLine> item_lines(std::span<const FlatLine> lines) {
  constexpr std::size_t longest_line = 2000;
  std::vector<ItemLine> all;
  for (const FlatLine& line : lines) {
    ItemLine read{line.place, items_in(as_prose(line.text.substr(0, longest_line))), {}};
    std::ranges::copy_if(read.items, std::back_inserter(read.limits), &LineItem::is_limit);
    if (!read.limits.empty() || std::ranges::count(read.items, ItemKind::Name, &LineItem::kind) > 0)
      all.push_back(std::move(read));
  }
  return all;
}

}  // namespace pivotrace
