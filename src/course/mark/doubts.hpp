// When the points that the rubric gives are not safe, and a person must look.
#pragma once

#include "course/assignment.hpp"
#include "course/mark/matching.hpp"

namespace pivotrace {

/// Empty if the points stand. `has_unread` tells that the student has handed in more than was read.
Remark reason_to_review(const Question& question, const Exercise& exercise,
                        const Manuscript& manuscript, const FoundWork& work, bool has_unread);

}  // namespace pivotrace
