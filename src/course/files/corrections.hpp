// The teacher's own points and comments: a sheet with the columns id, question, points and comment.
#pragma once

#include <map>
#include <string_view>
#include <utility>

#include "course/grades.hpp"

namespace pivotrace {

/// By the indices of the student and of the question.
using Corrections = std::map<std::pair<std::size_t, std::size_t>, Correction>;

/// Throws InputError for a row that it cannot use, since a correction must not be lost in silence.
Corrections read_corrections(std::string_view bytes, const std::string& name,
                             const std::string& encoding, const ClassPapers& papers);

}  // namespace pivotrace
