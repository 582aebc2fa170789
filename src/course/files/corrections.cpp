#include "course/files/corrections.hpp"

#include "course/files/sheet.hpp"
#include "course/points.hpp"
#include "import/source.hpp"
#include "model/unicode.hpp"

namespace pivotrace {
namespace {

/// As a spreadsheet may leave an id: with the ' that kept it text, or without its leading zeros.
std::string loosely(const std::string& id) {
  return folded(id.substr(std::min(id.find_first_not_of("'0"), id.size())));
}

class StudentsById {
 public:
  explicit StudentsById(const std::vector<Student>& students) {
    for (std::size_t s = 0; s < students.size(); ++s) {
      exact_.emplace(students[s].id, s);
      loose_.emplace(loosely(students[s].id), s);
    }
  }

  [[nodiscard]] std::optional<std::size_t> find(const std::string& id) const {
    if (exact_.contains(id)) return exact_.at(id);
    if (loose_.count(loosely(id)) != 1) return std::nullopt;
    return loose_.find(loosely(id))->second;
  }

 private:
  std::map<std::string, std::size_t> exact_;
  std::multimap<std::string, std::size_t> loose_;
};

/// The index of "2" or "Q2", or else `count`.
std::size_t question_called(const std::string& name, std::size_t count) {
  std::size_t q = 0;
  while (q < count && !is_among(folded(name), std::to_string(q + 1) + " q" + std::to_string(q + 1)))
    ++q;
  return q;
}

/// Without the ' that keeps a spreadsheet from running it as a formula.
std::string unguarded(const std::string& cell) {
  return cell.find_first_of("=+-@") == 1 && cell[0] == '\'' ? cell.substr(1) : cell;
}

}  // namespace

Corrections read_corrections(std::string_view bytes, const std::string& name,
                             const std::string& encoding, const ClassPapers& papers) {
  const ListSheet sheet = read_list(bytes, name, encoding);
  if (sheet.rows.empty()) return {};
  const auto column = [&](const char* list) {
    return column_headed(sheet.rows[0], WordList(list));
  };
  const auto id = column("id-columns");
  const auto question = column("question-columns");
  const auto points = column("points-columns");
  const auto comment = column("remark-columns");
  if (!id || !question || !points) sheet.fail(sheet.rows[0], {"corrections.no-columns"});
  const StudentsById students(papers.students);
  const std::vector<Question>& questions = papers.assignment.questions;
  Corrections all;
  for (auto row = sheet.rows.begin() + 1; row != sheet.rows.end(); ++row) {
    // "7,5" with no quotes would be 7 points and the comment 5.
    for (std::size_t j = 0; j < row->cells.size(); ++j) {
      const bool is_cut_number = j == *points + 1 && j != id && j != question &&
                                 sheet.separator == ',' && points_in(row->at(j));
      if (is_cut_number || (sheet.rows[0].at(j).empty() && !row->at(j).empty()))
        sheet.fail(*row, {"corrections.extra-cell"});
    }
    Correction correction{points_in(row->at(points)), unguarded(row->at(comment))};
    if (row->at(points).empty() && correction.comment.empty()) continue;
    const std::optional<std::size_t> student = students.find(row->at(id));
    if (!student) sheet.fail(*row, {"corrections.no-student", {{"id", shortened(row->at(id))}}});
    const std::size_t q = question_called(row->at(question), questions.size());
    if (q == questions.size())
      sheet.fail(*row, {"corrections.no-question", {{"most", questions.size()}}});
    if (!row->at(points).empty() &&
        (!correction.points || *correction.points > questions[q].points))
      sheet.fail(*row, {"corrections.not-points",
                        {{"text", shortened(row->at(points))},
                         {"most", points_text(questions[q].points)}}});
    if (correction.points) correction.points = to_hundredths(*correction.points);
    if (!all.emplace(std::pair(*student, q), std::move(correction)).second)
      sheet.fail(*row, {"corrections.twice"});
  }
  return all;
}

}  // namespace pivotrace
