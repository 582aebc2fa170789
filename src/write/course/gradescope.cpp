#include "write/course/gradescope.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "assets/assets.hpp"
#include "course/points.hpp"
#include "explain/course/feedback_view.hpp"
#include "explain/course/paper_view.hpp"
#include "write/course/class_files.hpp"
#include "write/json.hpp"
#include "write/svg.hpp"
#include "write/text.hpp"
#include "write/zip.hpp"

namespace pivotrace {
namespace {

// Gradescope wants its scores as numbers. The JSON is put together here so that they keep their
// digits, and never are doubles.
std::string json_string(const std::string& text) {
  return Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string results_json(const Rational& score, const std::string& output,
                         const std::vector<std::string>& tests) {
  return fmt::format(
      "{{\"score\": {}, \"output\": {}, \"output_format\": \"text\", \"tests\": [\n{}\n]}}\n",
      points_text(score), json_string(output), fmt::join(tests, ",\n"));
}

/// A hidden test also hides the total from the student.
std::string test_for_the_teacher(const std::string& why, const Language& language) {
  return fmt::format(R"({{"name": {}, "status": "failed", "visibility": "hidden", "output": {}}})",
                     json_string(language.line("grades.review")), json_string(why));
}

}  // namespace

std::string autograder_zip(const ClassPapers& papers,
                           const std::map<std::string, std::string>& program) {
  ZipWriter zip;
  std::string bytes = zip.add("setup.sh", asset("gradescope/setup.sh"), true);
  bytes += zip.add("run_autograder", asset("gradescope/run_autograder"), true);
  bytes += zip.add("papers.json", papers_to_json(papers));
  for (const auto& [name, content] : program) bytes += zip.add("program/" + name, content, true);
  return bytes + zip.finish();
}

std::string gradescope_results(const Homework& assignment, const GradedPaper& graded,
                               const Style& style, const Language& language) {
  const StudentScore& score = graded.score;
  std::vector<std::string> tests;
  std::string output = title_of(assignment, language);
  Rational so_far = 0;
  for (std::size_t q = 0; q < score.questions.size(); ++q) {
    const std::optional<Rational> points = score.questions[q].points();
    const Rational& most = assignment.questions[q].points;
    so_far += points.value_or(0);
    // This much is seen at once, so that a student can hand in again what was not read.
    output += '\n' +
              language.line(points ? "gradescope.read" : "gradescope.waiting", {{"number", q + 1}});
    Document feedback = question_feedback(graded, q, style, language);
    set_decimal_signs(feedback, language);
    tests.push_back(fmt::format(
        R"({{"number": "{}", "name": {}, {}"visibility": "after_due_date", "output_format": "html", "output": {}}})",
        q + 1, json_string(language.line("gradescope.question", {{"number", q + 1}})),
        points ? fmt::format(R"("score": {}, "max_score": {}, )", points_text(*points),
                             points_text(most))
               : "",
        json_string("<pre>" + xml_escaped(to_text(feedback)) + "</pre>")));
  }
  if (!score.review().empty())
    tests.push_back(test_for_the_teacher(review_line(score, language), language));
  return results_json(so_far, output, tests);
}

std::string gradescope_refusal(const Language& language) {
  const std::string why = language.line("gradescope.no-paper");
  return results_json(0, why, {test_for_the_teacher(why, language)});
}

}  // namespace pivotrace
