// Reads papers.json, which write/course/papers_json writes.
#pragma once

#include <string_view>

#include "course/assignment.hpp"

namespace pivotrace {

/// The questions have no `generate` and no `problem`: each student has the problems. Throws
/// InputError.
ClassPapers read_papers(std::string_view bytes, const std::string& name);

/// One of a student's problems. Its rows are called by their numbers, as on the paper.
Problem problem_of_paper(const std::string& typed);

}  // namespace pivotrace
