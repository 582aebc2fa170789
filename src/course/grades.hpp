// What grading a student's work comes to. It is all data: explain/course puts it into words.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "course/assignment.hpp"
#include "model/marks.hpp"
#include "pivotrace/outcome.hpp"

namespace pivotrace {

struct PartPoints {
  Part part;
  Rational most = 0;
  Rational earned = 0;
  std::vector<Remark> losses = {};  ///< Why it is not the most.
};

/// The teacher's word on one question of one student.
struct Correction {
  std::optional<Rational> points = {};
  std::string comment = {};
};

/// What the gradebook and the class report need to know of a question.
struct QuestionScore {
  std::optional<Rational> by_rubric = {};  ///< For what could be read.
  Remark review = {};                      ///< Why a person must look. It may name another student.
  Correction correction = {};
  std::vector<std::string> causes = {};  ///< Of the mistakes, each once, as codes of messages.

  [[nodiscard]] bool needs_review() const { return !review.empty() && !correction.points; }
  /// Empty until a person has looked.
  [[nodiscard]] std::optional<Rational> points() const {
    if (correction.points) return correction.points;
    return review.empty() ? by_rubric : std::nullopt;
  }
};

struct StudentScore {
  std::vector<QuestionScore> questions = {};
  std::vector<Remark> unread = {};  ///< What was handed in, and is in no question's marks.
  bool is_absent = false;
  bool has_no_work = false;  ///< Then every question has the same reason for review.
  bool is_late = false;

  /// Empty until every question has its points.
  [[nodiscard]] std::optional<Rational> total() const;
  /// What is unread, until the teacher has given points to this student.
  [[nodiscard]] std::vector<Remark> unread_to_review() const;
  /// Every reason why a person must look.
  [[nodiscard]] std::vector<Remark> review() const;
};

/// What the student is shown beside the points.
struct QuestionDetail {
  Problem problem;
  Outcome outcome;
  std::vector<Part> asks;
  std::optional<Marks> marks = {};  ///< Empty if no work on this problem was found.
  std::vector<PartPoints> parts = {};
};

struct GradedPaper {
  StudentScore score;
  std::vector<QuestionDetail> details;
};

/// A file that is no student's.
struct StrayFile {
  std::string name;
  Remark why;
};

struct ClassGrades {
  std::map<std::size_t, StudentScore> students = {};  ///< By their indices in the papers.
  std::vector<StrayFile> strays = {};
};

}  // namespace pivotrace
