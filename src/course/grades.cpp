#include "course/grades.hpp"

#include <algorithm>

namespace pivotrace {

std::optional<Rational> StudentScore::total() const {
  Rational sum = 0;
  for (const QuestionScore& question : questions) {
    if (!question.points()) return std::nullopt;
    sum += *question.points();
  }
  return sum;
}

std::vector<Remark> StudentScore::unread_to_review() const {
  const auto is_set = [](const QuestionScore& each) { return each.correction.points.has_value(); };
  return std::ranges::any_of(questions, is_set) ? std::vector<Remark>() : unread;
}

std::vector<Remark> StudentScore::review() const {
  std::vector<Remark> reasons;
  for (std::size_t q = 0; q < questions.size(); ++q) {
    if (!questions[q].needs_review()) continue;
    if (has_no_work) reasons = {questions[q].review};
    if (!has_no_work)
      reasons.push_back({"review.of-question", {{"number", q + 1}, {"why", questions[q].review}}});
  }
  std::ranges::move(unread_to_review(), std::back_inserter(reasons));
  return reasons;
}

}  // namespace pivotrace
