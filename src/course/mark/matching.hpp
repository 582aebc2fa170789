// Finds, in a student's files, the work on each question.
//
// Tableaux belong to the problem whose numbers they have, whatever stands above them. An answer
// with no tableaux belongs to the question that its label names, or else to one that it is right
// for.
#pragma once

#include "check/check.hpp"
#include "course/mark/pieces.hpp"

namespace pivotrace {

struct FoundWork {
  std::vector<FlatLine> lines;
  MarkedPart part;
};

struct MatchedScript {
  /// For each question, its versions. There are several if it is begun afresh under another heading
  /// or in another file.
  std::vector<std::vector<FoundWork>> by_question;
  std::vector<std::vector<FlatLine>> left_over = {};  ///< Tables or answers that are no question's.
};

MatchedScript match_questions(const Script& script, std::span<const Exercise> exercises);

/// With the tableaux kept for the feedback.
FoundWork marked_lines(const Exercise& exercise, const Manuscript& manuscript,
                       std::vector<FlatLine> lines);

/// Whether it has tableaux that are the problem's beyond doubt.
bool starts_right(const Marks& marks);

}  // namespace pivotrace
