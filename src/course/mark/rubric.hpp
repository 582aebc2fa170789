// From marks to points, as an examiner gives them. docs/grading.md states the rubric.
#pragma once

#include "course/grades.hpp"
#include "course/mark/asked.hpp"

namespace pivotrace {

/// A line for each part that counts. `key_pivots` is the number of pivots of the answer key, and
/// `asked` has the parts that the question asks for. One that a person must judge earns nothing
/// here.
std::vector<PartPoints> points_by_rubric(const Question& question, std::size_t key_pivots,
                                         const Marks& marks,
                                         const std::map<Part, AskedPart>& asked);

}  // namespace pivotrace
