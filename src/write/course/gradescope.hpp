// Gradescope's autograder, and the results.json that it must leave.
#pragma once

#include <functional>

#include "course/grades.hpp"
#include "explain/words/language.hpp"
#include "model/style.hpp"

namespace pivotrace {

/// The running program, its libraries, and the loader that starts it with those, as the files
/// "pivotrace", "loader" and others. Empty where they would not run on Gradescope's Linux.
using ProgramFiles = std::function<std::map<std::string, std::string>()>;

/// A zip with the papers and the program in it, so that it needs nothing from elsewhere.
std::string autograder_zip(const ClassPapers& papers,
                           const std::map<std::string, std::string>& program);

/// While a question waits for review, it has no score and the total is hidden from the student.
std::string gradescope_results(const Homework& assignment, const GradedPaper& graded,
                               const Style& style, const Language& language);

/// For one who has no paper.
std::string gradescope_refusal(const Language& language);

}  // namespace pivotrace
