// Hints that rise in steps: a question, the rule, and last of all the move or the number.
#pragma once

#include <vector>

#include "practice/boards.hpp"

namespace pivotrace {

using Hints = std::vector<Document>;

/// For a primal pivot on `frame`. The leaving variable is the one for `frame.next`.
Hints entering_hints(const Notation& notation, const Frame& frame);
Hints leaving_hints(const Notation& notation, const Frame& frame);

/// For a dual pivot, whose row is chosen first.
Hints dual_leaving_hints(const Notation& notation, const Frame& frame);
Hints dual_entering_hints(const Notation& notation, const Frame& frame, Row leaving);

/// `open` are the cells of `after` that are not right yet, of which there must be one. The hints
/// are about the one that is best worked out next.
Hints cell_hints(const Notation& notation, const Frame& before, const Frame& after,
                 const std::vector<OpenCell>& open);

}  // namespace pivotrace
