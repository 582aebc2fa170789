// papers.json, grades.csv and the sheet for the teacher's corrections.
#pragma once

#include <string>

#include "course/grades.hpp"
#include "explain/words/language.hpp"

namespace pivotrace {

std::string papers_to_json(const ClassPapers& papers);

/// Its decimals have points in every language.
std::string grades_to_csv(const ClassPapers& papers, const ClassGrades& grades,
                          const Language& language);

/// With a row to be filled in for each question that needs review.
std::string blank_corrections(const ClassPapers& papers, const ClassGrades& grades);

/// All the reasons in one line.
std::string review_line(const StudentScore& score, const Language& language);

}  // namespace pivotrace
