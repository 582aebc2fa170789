// The parts that a question may ask for beside the solution: the dual, shadow prices and ranges.
//
// A right one earns its points in many layouts. A wrong one loses them only in the form that the
// paper asks for, on a line that has nothing else. All else is left to the teacher.
#pragma once

#include <span>

#include "check/exercise.hpp"
#include "import/manuscript.hpp"
#include "model/marks.hpp"

namespace pivotrace {

struct AskedPart {
  std::optional<Rational> right = {};  ///< From 0 to 1. Empty if a person must judge it.
  std::vector<Remark> losses = {};
  std::vector<Place> lines = {};    ///< Those that hold it, and nothing else.
  std::optional<Place> doubt = {};  ///< Where something was found that is not plainly right.
};

AskedPart mark_dual(const Exercise& exercise, std::span<const FlatLine> lines);

/// The problem must have an optimum. `marks` are those of the tableaux, so that a value that
/// follows from a slip in them costs nothing more.
AskedPart mark_shadow_prices(const Exercise& exercise, std::span<const FlatLine> lines,
                             const Marks& marks);
AskedPart mark_ranges(const Exercise& exercise, std::span<const FlatLine> lines,
                      const Marks& marks);

/// "2 <= c1 <= 5" and so on, for each cost and right-hand side. The problem must have an optimum.
std::vector<Text> right_ranges(const Problem& problem);

/// "y1", "y2", ..., by which the paper asks for the shadow prices.
std::vector<std::string> price_names(const Problem& problem);

}  // namespace pivotrace
