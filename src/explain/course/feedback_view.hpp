// What goes back to one student. It is made from that student's grades alone, and names nobody
// else.
#pragma once

#include "course/grades.hpp"
#include "explain/document.hpp"
#include "explain/words/language.hpp"
#include "model/style.hpp"

namespace pivotrace {

/// The points, where they were lost, and the work with its marks.
Document question_feedback(const GradedPaper& graded, std::size_t question, const Style& style,
                           const Language& language);

Document feedback_page(const Homework& assignment, const Student& student,
                       const GradedPaper& graded, const Style& style, const Language& language);

}  // namespace pivotrace
