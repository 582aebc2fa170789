// The sheets that Moodle and Canvas import, and the names under which they take feedback.
//
// A student who has no total yet keeps the cell that the platform had.
#pragma once

#include "course/collect/hand_ins.hpp"
#include "course/grades.hpp"
#include "explain/words/language.hpp"

namespace pivotrace {

struct GradebookOrder {
  const ClassPapers& papers;
  const std::vector<HandIn>& hand_ins;
  const Roster*
      gradebook;  ///< As it was downloaded. Null if there is none, and then one is made up.
  const Language& language;
  std::vector<Notice>& notes;
};

std::string moodle_worksheet(const GradebookOrder& order, const ClassGrades& grades);
std::string canvas_gradebook(const GradebookOrder& order, const ClassGrades& grades);

/// In the zip of feedback. Empty if the platform cannot be told whose it is.
std::string feedback_entry(Platform platform, const GradebookOrder& order, std::size_t student);

}  // namespace pivotrace
