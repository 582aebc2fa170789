// The tables on which a student clicks a variable, or fills in the numbers.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "explain/document.hpp"
#include "explain/frames.hpp"

namespace pivotrace {

/// Its variables have the handles "entering x", or its basic variables "leaving s1".
Document with_entering_handles(const Notation& notation, const Frame& frame);
Table with_leaving_handles(const Notation& notation, const Frame& frame);

/// A number that the student has to work out.
struct OpenCell {
  enum class Line { Constraint, Zj, Objective };

  std::string handle;
  Text name;
  WithM right;
  Line line;
  std::size_t index;             ///< Of the constraint or the objective.
  std::optional<Column> column;  ///< Empty for the right-hand side, or a dictionary's constant.
};

struct EmptyBoard {
  Table table;
  std::vector<OpenCell> cells;  ///< In the order of reading.
};

/// The tableau or dictionary of `frame`, with a blank for each number.
EmptyBoard empty_board(const Notation& notation, Frame frame);

}  // namespace pivotrace
