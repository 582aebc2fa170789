// The teacher's report on a class: what must be looked at, the commonest mistakes, and the points.
#pragma once

#include "course/grades.hpp"
#include "explain/document.hpp"
#include "explain/words/language.hpp"

namespace pivotrace {

/// "30 students: 26 graded, 4 to review."
Text class_summary(const ClassGrades& grades, const Language& language);

/// A name links to its feedback page. A page's script finds it by the handle "student ID", and the
/// points of a question by "points 2 ID".
Document grades_report(const ClassPapers& papers, const ClassGrades& grades,
                       const Language& language);

}  // namespace pivotrace
