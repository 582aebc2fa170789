// A line as a row of names, numbers and inequality signs, for reading shadow prices and ranges.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "import/manuscript.hpp"
#include "model/numeral.hpp"

namespace pivotrace {

struct LineItem {
  enum class Kind { Name, Number, NoLimit, Less, Greater, Equals, Operator, Other };
  Kind kind;
  std::string name = {};  ///< Folded.
  Numeral number = {};

  [[nodiscard]] bool is_limit() const { return kind == Kind::Number || kind == Kind::NoLimit; }
  [[nodiscard]] bool is_relation() const {
    return kind == Kind::Less || kind == Kind::Greater || kind == Kind::Equals;
  }
  /// Exactly, or rounded. No `value` is no limit.
  [[nodiscard]] bool agrees_with(const std::optional<Rational>& value) const;
};

struct ItemLine {
  Place place;
  std::vector<LineItem> items;
  std::vector<LineItem> limits;  ///< Those of the items that are numbers, or ∞.
  /// After any label such as "Ranges:" it has no word, and no sign but those of relations.
  bool is_plain = false;
};

/// Brackets, commas and the like are left out, and so are lines with nothing else.
std::vector<ItemLine> item_lines(std::span<const FlatLine> lines);

/// For each row of a list, the index of what it is about. That is its place in the list, unless
/// all are numbered, as "constraint 2" and "s2" are. The last `values` numbers of a row number
/// nothing.
std::vector<std::size_t> subjects_of(std::span<const ItemLine> rows, std::size_t values);

}  // namespace pivotrace
