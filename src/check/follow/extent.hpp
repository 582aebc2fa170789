// Which parts of a solution the tableaux of a piece of work show.
#pragma once

#include "check/follow/attempt.hpp"

namespace pivotrace {

/// Fills in all but the conclusion. `before` is the number of tableaux in earlier attempts.
void measure_steps(const Attempt& attempt, std::size_t before, WorkExtent& extent);

}  // namespace pivotrace
