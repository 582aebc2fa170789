#include "write/course/gradebooks.hpp"

#include <algorithm>

#include "course/points.hpp"
#include "explain/course/paper_view.hpp"
#include "import/none.hpp"
#include "import/source.hpp"
#include "model/unicode.hpp"
#include "read/table/grid.hpp"
#include "write/csv.hpp"
#include "write/svg.hpp"

namespace pivotrace {
namespace {

using Cells = std::vector<std::string>;

/// The platform's number for a student. Empty if it is not known.
std::string number_on(Platform platform, const GradebookOrder& order, std::size_t s) {
  const HandIn& hand_in = order.hand_ins[s];
  if (order.gradebook != nullptr && hand_in.listed)
    return order.gradebook->people[*hand_in.listed].id;
  if (hand_in.entry && hand_in.entry->platform == platform) return hand_in.entry->who.id;
  return order.papers.platform == platform ? order.papers.students[s].id : "";
}

/// Writes totals as a gradebook has its maximum: on that scale, and with that decimal mark.
class GradeCells {
 public:
  GradeCells(const GradebookOrder& order, const std::string& most)
      : points_(order.papers.assignment.points()),
        most_(points_),
        mark_(most.find(',') == none ? '.' : ',') {
    if (!(points_in(most) > 0) || points_in(most) == points_ || points_ == 0) return;
    most_ = *points_in(most);
    order.notes.push_back(
        {{"gradebook.scaled", {{"points", points_text(points_)}, {"most", points_text(most_)}}},
         {},
         order.gradebook->sheet.file});
  }

  [[nodiscard]] std::string of(const Rational& total) const {
    std::string text = points_text(points_ == 0 ? total : Rational(total * most_ / points_));
    std::ranges::replace(text, '.', mark_);
    return text;
  }

 private:
  Rational points_;
  Rational most_;
  char mark_;
};

/// Each platform matches a row by its number, so the ' before a name does no harm.
std::string gradebook_line(Cells cells, char separator) {
  for (std::string& cell : cells) {
    if (cell.find_first_not_of("-0123456789.,") != none) cell = kept_as_text(cell);
  }
  return csv_line(cells, separator);
}

/// By the row of the gradebook. Notes each student who has a total and no row.
std::map<std::size_t, const StudentScore*> scores_by_row(const GradebookOrder& order,
                                                         const ClassGrades& grades) {
  std::map<std::size_t, const StudentScore*> by_row;
  for (const auto& [s, score] : grades.students) {
    const std::optional<std::size_t>& listed = order.hand_ins[s].listed;
    if (score.total() && listed) by_row[order.gradebook->people[*listed].row] = &score;
    if (score.total() && !listed)
      order.notes.push_back({{"gradebook.no-row", {{"id", order.papers.students[s].id}}},
                             {},
                             order.gradebook->sheet.file});
  }
  return by_row;
}

/// Moodle stores a comment as HTML.
std::string comment_start(const GradebookOrder& order) {
  return "<p>" + xml_escaped(title_of(order.papers.assignment, order.language)) + "<br>";
}

std::string moodle_comment(const GradebookOrder& order, const StudentScore& score) {
  std::string html = comment_start(order);
  for (std::size_t q = 0; q < score.questions.size(); ++q) {
    const QuestionScore& question = score.questions[q];
    const std::string& comment = question.correction.comment;
    html +=
        xml_escaped(order.language.line(
                        "feedback.question-given",
                        {{"number", q + 1},
                         {"points", points_as_text(*question.points())},
                         {"most", points_as_text(order.papers.assignment.questions[q].points)}}) +
                    (comment.empty() ? "" : ". " + comment));
    html += q + 1 < score.questions.size() ? "<br>" : "</p>";
  }
  return html;
}

std::string new_moodle_worksheet(const GradebookOrder& order, const ClassGrades& grades) {
  order.notes.push_back({{"gradebook.none-of-moodle"}});
  std::string out = "Identifier,Full name,Grade,Last modified (grade),Feedback comments\n";
  for (const auto& [s, score] : grades.students) {
    const std::string number = number_on(Platform::Moodle, order, s);
    if (score.total() && number.empty())
      order.notes.push_back({{"gradebook.no-row", {{"id", order.papers.students[s].id}}}});
    if (score.total() && !number.empty())
      out += gradebook_line({"Participant " + number, order.papers.students[s].name,
                             points_text(*score.total()), "-", moodle_comment(order, score)},
                            ',');
  }
  return out;
}

std::string new_canvas_gradebook(const GradebookOrder& order, const ClassGrades& grades) {
  order.notes.push_back({{"gradebook.none-of-canvas"}});
  const Homework& assignment = order.papers.assignment;
  std::string out =
      gradebook_line({"Student", "ID", "SIS User ID", "SIS Login ID", "Section",
                      title_of(assignment, order.language)},
                     ',') +
      csv_line({"    Points Possible", "", "", "", "", points_text(assignment.points())});
  for (const auto& [s, score] : grades.students) {
    const Student& student = order.papers.students[s];
    if (score.total())
      out += gradebook_line(
          {student.name, number_on(Platform::Canvas, order, s),
           order.papers.platform ? "" : student.id, "", "", points_text(*score.total())},
          ',');
  }
  return out;
}

/// That headed "Homework 3 (7001)".
std::optional<std::size_t> canvas_column(const Roster& gradebook, const std::string& title) {
  const ListRow& header = gradebook.sheet.rows[0];
  const auto words_in = [](const std::string& text) {
    std::string words = bare_words(text);
    std::erase(words, ' ');
    return words;
  };
  std::vector<std::size_t> found;
  for (std::size_t j = *gradebook.section + 1; j < header.cells.size(); ++j) {
    const std::string heading = header.at(j);
    if (heading == title || heading.substr(0, heading.rfind(" (")) == title) return j;
    if (words_in(heading.substr(0, heading.rfind(" ("))) == words_in(title)) found.push_back(j);
  }
  return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

}  // namespace

std::string moodle_worksheet(const GradebookOrder& order, const ClassGrades& grades) {
  if (order.gradebook == nullptr) return new_moodle_worksheet(order, grades);
  const Roster& gradebook = *order.gradebook;
  const std::vector<ListRow>& rows = gradebook.sheet.rows;
  if (!gradebook.most) order.notes.push_back({{"gradebook.no-maximum"}, {}, gradebook.sheet.file});
  const GradeCells cells(order, rows[1].at(gradebook.most));
  const auto scores = scores_by_row(order, grades);
  std::string out;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    Cells row = rows[i].cells;
    if (scores.contains(i)) row[*gradebook.grade] = cells.of(*scores.at(i)->total());
    // The cell replaces the stored comment, so one of the teacher's own stays.
    if (scores.contains(i) && gradebook.comment &&
        (row[*gradebook.comment].empty() ||
         row[*gradebook.comment].starts_with(comment_start(order))))
      row[*gradebook.comment] = moodle_comment(order, *scores.at(i));
    out += gradebook_line(std::move(row), ',');
  }
  return out;
}

std::string canvas_gradebook(const GradebookOrder& order, const ClassGrades& grades) {
  if (order.gradebook == nullptr) return new_canvas_gradebook(order, grades);
  const Roster& gradebook = *order.gradebook;
  const ListSheet& sheet = gradebook.sheet;
  const std::string title = title_of(order.papers.assignment, order.language);
  const std::optional<std::size_t> column = canvas_column(gradebook, title);
  if (!column) order.notes.push_back({{"gradebook.no-column", {{"title", title}}}, {}, sheet.file});
  const auto possible = std::ranges::find(sheet.rows, "Points Possible",
                                          [](const ListRow& row) { return row.at(0); });
  const GradeCells cells(order, possible == sheet.rows.end() ? "" : possible->at(column));
  const auto scores = scores_by_row(order, grades);
  // The other assignments are left out, or their grades of that day would be put back.
  std::string out;
  for (std::size_t i = 0; i < sheet.rows.size(); ++i) {
    const ListRow& old = sheet.rows[i];
    Cells row(old.cells.begin(),
              old.cells.begin() + static_cast<std::ptrdiff_t>(*gradebook.section) + 1);
    std::string& cell = row.emplace_back(column ? old.cells[*column] : "");
    if (!column && i == 0) cell = title;
    if (!column && possible != sheet.rows.end() && &old == &*possible)
      cell = points_text(order.papers.assignment.points());
    if (scores.contains(i) && cell != "EX") cell = cells.of(*scores.at(i)->total());
    if (std::ranges::count(row, "") < std::ssize(row))
      out += gradebook_line(std::move(row), sheet.separator);
  }
  return out;
}

std::string feedback_entry(Platform platform, const GradebookOrder& order, std::size_t student) {
  const std::optional<PlatformEntry>& entry = order.hand_ins[student].entry;
  const auto harmless = [](std::string_view name, bool keeps_underscores) {
    std::u32string letters = code_points(name);
    for (char32_t& c : letters)
      c = is_alphanumeric(c) || c == '-' || (c == '_' && keeps_underscores) ? c : U' ';
    return std::string(trimmed(utf8(letters)));
  };
  if (platform == Platform::Canvas)
    return entry && !entry->start.empty() ? harmless(entry->start, true) + "feedback.html" : "";
  const std::string number = number_on(platform, order, student);
  const std::string name =
      harmless(entry ? entry->who.name : order.papers.students[student].name, false);
  return number.empty() ? ""
                        : (name.empty() ? "Participant" : name) + '_' + harmless(number, false) +
                              "_assignsubmission_file/feedback.html";
}

}  // namespace pivotrace
