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
  enum class Kind { Name, Number, NoLimit, Less, Greater, Equals, Operator };
  Kind kind;
  std::string name = {};  ///< Folded.
  Numeral number = {};

  [[nodiscard]] bool is_limit() const { return kind == Kind::Number || kind == Kind::NoLimit; }
  /// Exactly, or rounded. No `value` is no limit.
  [[nodiscard]] bool agrees_with(const std::optional<Rational>& value) const;
};

struct ItemLine {
  Place place;
  std::vector<LineItem> items;
  std::vector<LineItem> limits;  ///< Those of the items that are numbers, or ∞.
};

/// Brackets, commas and the like are left out, and so are lines with nothing else.
std::vector<ItemLine> item_lines(std::span<const FlatLine> lines);

}  // namespace pivotrace
