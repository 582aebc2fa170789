// A student's paper, and its answer key.
#pragma once

#include "course/assignment.hpp"
#include "explain/document.hpp"
#include "explain/words/language.hpp"
#include "model/style.hpp"

namespace pivotrace {

/// "7.5", in the language's decimals once the document is written.
Text points_as_text(const Rational& points);

/// The assignment's own, or the usual one.
std::string title_of(const Homework& assignment, const Language& language);

/// The name, the id and the variant.
Paragraph student_line(const Student& student, const Language& language);

class PaperViews {
 public:
  /// With `writing.worksheet`, a paper has room for the work. A key has so much `detail`.
  PaperViews(const Homework& assignment, const Style& style, const WriteOptions& writing,
             Detail detail)
      : assignment_(assignment),
        style_(style),
        writing_(writing),
        detail_(detail),
        language_(writing.language) {}

  /// `problems` are the student's.
  [[nodiscard]] Document paper(const Student& student, const std::vector<Problem>& problems) const;
  [[nodiscard]] Document key(const Student& student, const std::vector<Problem>& problems) const;

 private:
  [[nodiscard]] Heading heading(std::size_t question) const;
  void add_task(const Question& question, const Problem& problem, Document& document) const;
  /// The worked solution or the worksheet, from the problem on, under minor headings.
  void add_working(const Question& question, const Problem& problem, bool is_blank,
                   Document& document) const;

  const Homework& assignment_;
  const Style& style_;
  WriteOptions writing_;
  Detail detail_;
  Language language_;
};

}  // namespace pivotrace
