#include "course/files/roster.hpp"

#include <algorithm>
#include <map>
#include <span>

#include "course/points.hpp"
#include "import/none.hpp"
#include "import/source.hpp"
#include "model/unicode.hpp"
#include "read/table/grid.hpp"

namespace pivotrace {
namespace {

constexpr std::size_t longest_id = 100;
constexpr std::size_t longest_name = 200;

struct RosterWords {
  WordList ids{"id-columns"}, logins{"login-columns"}, names{"name-columns"},
      first_names{"first-name-columns"}, last_names{"last-name-columns"}, groups{"group-columns"},
      roles{"role-columns"}, staff{"staff"}, grades{"grade-columns"}, comments{"comment-columns"};
};

const RosterWords& roster_words() {
  static const RosterWords all;
  return all;
}

/// The 501 of "Participant 501". Moodle translates the word, and may leave out the blank.
std::string participant_number(const std::string& identifier) {
  constexpr std::size_t shortest_word = 6;
  const std::size_t digits = identifier.find_last_not_of(decimal_digits) + 1;
  const bool has_word =
      digits >= shortest_word && identifier.find_first_of(decimal_digits) == digits;
  return has_word ? identifier.substr(digits) : "";
}

class RosterReader {
 public:
  explicit RosterReader(ListSheet sheet)
      : roster_{std::nullopt, std::move(sheet)}, rows_(roster_.sheet.rows) {}

  Roster read() {
    drop_titles();
    if (rows_.size() < 2) throw Refusal({{"roster.empty"}, {}, roster_.sheet.file});
    role_ = column_headed(rows_[0], words_.roles);
    ids_ = columns_headed(rows_[0], words_.ids);
    std::ranges::copy(columns_headed(rows_[0], words_.logins), std::back_inserter(ids_));
    if (is_of_moodle()) find_moodle_columns();
    if (is_of_canvas()) roster_.platform = Platform::Canvas;
    const std::size_t id_column = find_id_column();
    find_name_columns();
    const std::optional<std::size_t> group = column_headed(rows_[0], words_.groups);
    for (std::size_t i = 1; i < rows_.size(); ++i) {
      Listed person{person_in(rows_[i], id_column), i, rows_[i].at(group)};
      const bool is_canvas = roster_.platform == Platform::Canvas;
      if (is_canvas && person.id.empty()) continue;  // "Points Possible".
      if (is_staff(rows_[i]) || (is_canvas && person.name == "Student, Test")) {
        roster_.notes.push_back({{"roster.no-student", {{"name", person.name}}},
                                 {},
                                 roster_.sheet.file,
                                 rows_[i].where});
        continue;
      }
      add(std::move(person));
    }
    if (roster_.people.empty()) throw Refusal({{"roster.empty"}, {}, roster_.sheet.file});
    return std::move(roster_);
  }

 private:
  /// A row with one cell, above the headings, is the name of the course.
  void drop_titles() {
    const auto is_title = [](const ListRow& row) {
      return std::ranges::count(row.cells, "") + 1 == std::ssize(row.cells);
    };
    const auto header = std::ranges::find_if_not(rows_, is_title);
    if (header != rows_.end() && column_headed(*header, words_.ids))
      rows_.erase(rows_.begin(), header);
  }

  [[nodiscard]] std::span<const ListRow> body() const { return std::span(rows_).subspan(1); }

  [[nodiscard]] bool is_staff(const ListRow& row) const {
    return words_.staff.has(folded(row.at(role_)));
  }

  /// It is the same number in every row, and the grade stands before it.
  [[nodiscard]] std::optional<std::size_t> column_of_maximum() const {
    for (std::size_t j = rows_[0].cells.size(); j-- > 2;) {
      const auto is_alike = [&](const ListRow& row) { return row.cells[j] == rows_[1].cells[j]; };
      if (points_in(rows_[1].cells[j]) > 0 && std::ranges::all_of(body(), is_alike) &&
          (rows_[1].cells[j].find_first_of(".,") != none ||
           column_headed(rows_[0], words_.grades) == j - 1))
        return j;
    }
    return std::nullopt;
  }

  [[nodiscard]] bool is_of_moodle() const {
    const auto has_number = [](const ListRow& row) {
      return !participant_number(row.at(0)).empty();
    };
    return std::ranges::all_of(body(), has_number) &&
           (column_headed(rows_[0], words_.grades) || column_of_maximum());
  }

  void find_moodle_columns() {
    roster_.platform = Platform::Moodle;
    roster_.grade = column_headed(rows_[0], words_.grades);
    roster_.most = column_of_maximum();
    if (!roster_.grade) roster_.grade = *roster_.most - 1;
    if (roster_.most != *roster_.grade + 1) roster_.most.reset();
    roster_.comment = column_headed(rows_[0], words_.comments);
  }

  /// Canvas does not translate these headings.
  bool is_of_canvas() {
    const std::vector<std::string>& header = rows_[0].cells;
    const auto section = std::ranges::find(header, "Section");
    if (!is_among(header[0], "Student LastName") || section == header.end() ||
        std::find(header.begin(), section, "ID") == section)
      return false;
    roster_.section = section - header.begin();
    return true;
  }

  [[nodiscard]] std::size_t find_id_column() const {
    if (roster_.platform == Platform::Moodle) return 0;
    for (const std::size_t j : ids_) {
      if (folded(rows_[0].at(j)) == "id") return j;
    }
    for (const std::size_t j : ids_) {
      if (std::ranges::none_of(
              body(), [&](const ListRow& row) { return row.at(j).empty() && !is_staff(row); }))
        return j;
    }
    if (ids_.empty()) roster_.sheet.fail(rows_[0], {"roster.no-id-column"});
    return ids_.front();
  }

  /// "Name" beside "Vorname" is the last name, and "Nombre" beside "Apellidos" the first.
  void find_name_columns() {
    const auto whole = column_headed(rows_[0], words_.names);
    const auto first = column_headed(rows_[0], words_.first_names);
    const auto last = column_headed(rows_[0], words_.last_names);
    names_ = {first, first && last ? std::nullopt : whole, last};
    if (first || whole || last) return;
    // With blind marking, Moodle's worksheet has no names. In another language, they come second.
    if (roster_.platform != Platform::Moodle)
      roster_.sheet.fail(rows_[0], {"roster.no-name-column"});
    if (rows_[1].cells.size() > 2 && rows_[1].cells[2].find('@') != none) names_ = {1};
  }

  [[nodiscard]] Person person_in(const ListRow& row, std::size_t id_column) const {
    Person person{roster_.platform == Platform::Moodle ? participant_number(row.at(0))
                                                       : row.at(id_column)};
    for (const std::optional<std::size_t> column : names_) person.name += ' ' + row.at(column);
    std::string name;
    for (const std::string_view word : words_of(person.name))
      name.append(name.empty() ? "" : " ").append(word);
    person.name = name;
    for (std::size_t j = 0; j < row.cells.size(); ++j) {
      const std::string cell = row.at(j);
      const bool is_address = cell.find('@') != none && cell.find(' ') == none;
      if (j != id_column && !cell.empty() && (is_address || std::ranges::count(ids_, j) > 0))
        person.aliases.push_back(cell);
    }
    return person;
  }

  void add(Listed person) {
    const ListRow& row = rows_[person.row];
    // A rule or a fence under the list is no student.
    if (trimmed(bare_words(person.id)).empty()) roster_.sheet.fail(row, {"roster.no-id"});
    if (person.id.size() > longest_id || person.name.size() > longest_name)
      roster_.sheet.fail(row, {"roster.too-long"});
    if (roster_.people.size() == most_students)
      roster_.sheet.fail(row, {"roster.too-many", {{"limit", most_students}}});
    // A comma in a name, with no quotes round it, would cut the name short.
    const std::size_t after_name = names_.size() > 1 && names_[1] ? *names_[1] + 1 : none;
    if (after_name < row.cells.size() && rows_[0].at(after_name).empty() &&
        !row.at(after_name).empty())
      roster_.sheet.fail(row, {"roster.extra-cell"});
    // Ids name files, and some disks take S01 for s01.
    const auto [earlier, is_new] = seen_.emplace(folded(person.id), person.row);
    if (!is_new)
      roster_.sheet.fail(
          row, {"roster.id-twice", {{"id", person.id}, {"where", rows_[earlier->second].where}}});
    roster_.people.push_back(std::move(person));
  }

  const RosterWords& words_ = roster_words();
  Roster roster_;
  std::vector<ListRow>& rows_;
  std::vector<std::size_t> ids_;
  std::optional<std::size_t> role_;
  std::vector<std::optional<std::size_t>> names_;
  std::map<std::string, std::size_t> seen_;
};

}  // namespace

Roster read_roster(std::string_view bytes, const std::string& name, const std::string& encoding) {
  return RosterReader(read_list(bytes, name, encoding)).read();
}

}  // namespace pivotrace
