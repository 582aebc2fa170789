#include "support/students.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "course/files/sheet.hpp"
#include "import/office/package.hpp"
#include "support/packages.hpp"

namespace pivotrace::testing {
namespace {

class HandSolver {
 public:
  explicit HandSolver(const Problem& problem)
      : count_(problem.variables.size()), rows_(problem.constraints.size() + 1) {
    for (const Variable& variable : problem.variables) names_.push_back(variable.name);
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      rows_[i].resize(count_ + rows_.size());
      if (i + 1 == rows_.size()) break;
      for (const Term& term : problem.constraints[i].terms)
        rows_[i][term.variable] = term.coefficient;
      rows_[i][count_ + i] = 1;
      rows_[i].back() = problem.constraints[i].rhs;
      basis_.push_back(names_.emplace_back(fmt::format("s{}", i + 1)));
    }
    for (std::size_t j = 0; j < count_; ++j) rows_.back()[j] = -problem.variables[j].cost;
    basis_.emplace_back("z");
  }

  HandWork solve(const std::vector<PlantedSlip>& slips, int leaving) {
    HandWork work;
    do {
      for (const PlantedSlip& slip : slips) {
        if (slip.tableau == work.tableaux.size() + 1)
          (slip.row < 0 ? rows_.back() : rows_[static_cast<std::size_t>(slip.row)]).back() += 1;
      }
      work.tableaux.push_back(cells());
    } while (pivot(std::exchange(leaving, -1)));
    for (std::size_t j = 0; j < count_; ++j) {
      const auto row =
          static_cast<std::size_t>(std::ranges::find(basis_, names_[j]) - basis_.begin());
      work.answer += fmt::format("{} = {}, ", names_[j],
                                 row < rows_.size() ? rows_[row].back().get_str() : "0");
    }
    work.answer += "z = " + rows_.back().back().get_str();
    for (std::size_t i = 0; i + 1 < rows_.size(); ++i)
      work.prices +=
          fmt::format("{}y{} = {}", i == 0 ? "" : ", ", i + 1, rows_.back()[count_ + i].get_str());
    return work;
  }

 private:
  [[nodiscard]] HandWork::Cells cells() const {
    HandWork::Cells all{{"Basis"}};
    all[0].insert(all[0].end(), names_.begin(), names_.end());
    all[0].emplace_back("b");
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      all.push_back({basis_[i]});
      for (const Rational& value : rows_[i]) all.back().push_back(value.get_str());
    }
    return all;
  }

  bool pivot(int leaving) {
    const auto j = static_cast<std::size_t>(
        std::min_element(rows_.back().begin(), rows_.back().end() - 1) - rows_.back().begin());
    if (rows_.back()[j] >= 0) return false;
    const auto ratio = [&](const std::vector<Rational>& row) {
      return row[j] > 0 ? Rational(row.back() / row[j]) : Rational(1'000'000);
    };
    const auto r = static_cast<std::size_t>(
        leaving >= 0 ? leaving : std::ranges::min_element(rows_, {}, ratio) - rows_.begin());
    const std::vector<Rational> old = rows_[r];
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      const Rational multiple = (rows_[i][j] - (i == r ? 1 : 0)) / old[j];
      for (std::size_t k = 0; k < old.size(); ++k) rows_[i][k] -= multiple * old[k];
    }
    basis_[r] = names_[j];
    return true;
  }

  std::size_t count_;
  std::vector<std::vector<Rational>> rows_;
  std::vector<std::string> names_;
  std::vector<std::string> basis_;
};

/// How a type of file writes things, with {} for what goes in.
struct FileHabits {
  const char* paragraph;
  const char* table;
  const char* row;
  const char* cell;
  const char* between_cells = "";
};

std::string written_with(const FileHabits& habits, const HandWork& work) {
  std::string out;
  for (const HandWork::Cells& tableau : work.tableaux) {
    std::string rows;
    for (std::vector<std::string> row : tableau) {
      for (std::string& cell : row) cell = fmt::format(fmt::runtime(habits.cell), cell);
      rows += fmt::format(fmt::runtime(habits.row), fmt::join(row, habits.between_cells));
    }
    out += fmt::format(fmt::runtime(habits.table), rows);
  }
  return out + fmt::format(fmt::runtime(habits.paragraph), work.answer);
}

const std::map<std::string, FileHabits> file_habits{
    {"txt", {"{}\n\n", "{}\n", "{}\n", "{:>7}", " "}},
    {"md", {"**{}**\n\n", "{}\n", "| {} |\n", "{}", " | "}},
    {"csv", {"\"{}\"\n\n", "{}\n", "{}\n", "{}", ","}},
    {"tex",
     {"{}\n\n", "\\[\\begin{{array}}{{rrrrrrrrr}}\n{}\\end{{array}}\\]\n\n", "{} \\\\\n", "{}",
      " & "}},
    {"html", {"<p>{}</p>\n", "<table>{}</table>\n", "<tr>{}</tr>\n", "<td>{}</td>"}},
    {"docx",
     {"<w:p><w:r><w:t>{}</w:t></w:r></w:p>", "<w:tbl>{}</w:tbl><w:p/>", "<w:tr>{}</w:tr>",
      "<w:tc><w:p><w:r><w:t>{}</w:t></w:r></w:p></w:tc>"}},
    {"odt",
     {"<text:p>{}</text:p>", "<table:table>{}</table:table><text:p/>",
      "<table:table-row>{}</table:table-row>",
      "<table:table-cell><text:p>{}</text:p></table:table-cell>"}},
    {"xlsx",
     {"<row><c t='str'><v>{}</v></c></row><row/>", "{}<row/>", "<row>{}</row>",
      "<c t='str'><v>{}</v></c>"}}};

}  // namespace

HandWork HandWork::showing(const std::vector<std::size_t>& numbers) const {
  HandWork fewer{{}, answer, prices};
  for (const std::size_t number : numbers) fewer.tableaux.push_back(tableaux.at(number - 1));
  return fewer;
}

std::string HandWork::text() const { return written_with(file_habits.at("txt"), *this); }

HandWork worked_by_hand(const std::string& problem, const std::vector<PlantedSlip>& slips,
                        int first_leaving) {
  return HandSolver(parse(problem)).solve(slips, first_leaving);
}

std::string as_file(const std::vector<HandWork>& questions, const std::string& type) {
  const FileHabits& habits = file_habits.at(type == "ipynb" ? "md" : type);
  std::string body;
  for (std::size_t q = 0; q < questions.size(); ++q)
    body += written_with(habits, {{}, fmt::format("Question {}", q + 1), ""}) +
            written_with(habits, questions[q]);
  if (type == "docx") return docx_with(body);
  if (type == "xlsx") return xlsx_with(body);
  if (type == "odt") return open_document_with("<office:text>" + body + "</office:text>");
  if (type != "ipynb") return body;
  return nlohmann::json{{"cells", {{{"cell_type", "markdown"}, {"source", body}}}}}.dump();
}

std::string id_of(std::size_t student) { return fmt::format("s{:02}", student); }

std::string name_of(std::size_t student) {
  return fmt::format("Student {}{}", static_cast<char>('A' + student / 26),
                     static_cast<char>('A' + student % 26));
}

SetClass::SetClass(const std::string& questions, std::size_t size, const std::string& flags) {
  put("hw.toml", "format = \"pivotrace-assignment\"\nversion = 1\n" + questions);
  std::string roster = "id,name\n";
  for (std::size_t s = 1; s <= size; ++s) roster += id_of(s) + ',' + name_of(s) + '\n';
  put("class.csv", roster);
  const Ran ran = run("pivotrace papers hw.toml --roster class.csv -o hw " + flags);
  if (ran.status != 0) throw std::runtime_error(ran.err);
  students = nlohmann::json::parse(file("hw/papers.json")).at("students");
}

void SetClass::put(const std::string& name, const std::string& bytes) const {
  fs::create_directories((path() / name).parent_path());
  write_file(path() / name, bytes);
}

std::string SetClass::problem(std::size_t student, std::size_t question) const {
  return students.at(student - 1).at("problems").at(question - 1);
}

std::map<std::string, std::string> SetClass::grades() const {
  std::map<std::string, std::string> all;
  for (const ListRow& row : read_list(file("marked/grades.csv"), "grades.csv", "").rows) {
    const std::vector<std::string>& cells = row.cells;
    all[cells[0]] = fmt::format("{}", fmt::join(cells.begin() + 2, cells.end() - 1, ",")) +
                    (cells.back().empty() ? "" : " ? " + cells.back());
  }
  return all;
}

std::map<std::string, std::string> unzipped(const std::string& zip) {
  constexpr std::size_t plenty = 1'000'000'000;
  Package package(in_memory(zip), plenty, plenty);
  std::map<std::string, std::string> files;
  for (const std::string& name : package.names())
    files.emplace(name, package.unpack(files.size(), plenty));
  return files;
}

}  // namespace pivotrace::testing
