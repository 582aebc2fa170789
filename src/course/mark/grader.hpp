// Grades what one student has handed in.
#pragma once

#include <functional>

#include "course/collect/hand_ins.hpp"
#include "course/grades.hpp"
#include "course/mark/other_papers.hpp"
#include "model/style.hpp"

namespace pivotrace {

/// Two threads may use it at once.
class Grader {
 public:
  /// Throws InputError for a file that cannot be read.
  using Opener = std::function<Manuscript(const Submission&)>;

  Grader(const ClassPapers& papers, Style style, Opener open)
      : papers_(papers), style_(std::move(style)), open_(std::move(open)), others_(papers) {}

  /// It has no corrections yet.
  GradedPaper grade(std::size_t student, const HandIn& hand_in);

  /// What can be said of a file that is no student's by its name.
  Remark describe_stray(const Manuscript& manuscript);

 private:
  const ClassPapers& papers_;
  Style style_;
  Opener open_;
  OtherPapers others_;
};

}  // namespace pivotrace
