#include "practice/boards.hpp"

#include <algorithm>
#include <utility>

#include "explain/tables/dictionary_view.hpp"
#include "explain/tables/tableau_view.hpp"
#include "read/work/formula.hpp"
#include "write/text.hpp"

namespace pivotrace {
namespace {

std::string cell_handle(std::size_t row, std::size_t column) {
  return "cell " + std::to_string(row) + ' ' + std::to_string(column);
}

std::optional<Column> column_named(const Notation& notation, std::string_view name) {
  for (const Column column : notation.form.names.indices()) {
    if (notation.form.names[column] == name) return column;
  }
  return std::nullopt;
}

/// The variable of a tableau's column. Empty for any other column.
std::optional<Column> variable_of(const Notation& notation, const Table::Column& column) {
  constexpr std::string_view start = "column ";
  if (!column.key.starts_with(start)) return std::nullopt;
  return column_named(notation, std::string_view(column.key).substr(start.size()));
}

Cell entering_button(const Notation& notation, Column column) {
  return {notation.name(column), true, Cell::Mark::None, "entering " + notation.form.names[column]};
}

/// What the rows of numbers hold, from the top.
std::vector<std::pair<OpenCell::Line, std::size_t>> lines_of_board(const Notation& notation,
                                                                   const Frame& frame) {
  std::vector<std::pair<OpenCell::Line, std::size_t>> lines;
  lines.reserve(frame.rows.size() + frame.objectives.size() + 1);
  for (const Row row : frame.rows) lines.emplace_back(OpenCell::Line::Constraint, row.value);
  if (notation.style.layout == Style::Layout::CostRows) lines.emplace_back(OpenCell::Line::Zj, 0);
  const bool on_top = notation.style.objective_row == Style::Side::First;
  for (std::size_t k = 0; k < frame.objectives.size(); ++k)
    lines.insert(on_top ? lines.begin() + static_cast<std::ptrdiff_t>(k) : lines.end(),
                 {OpenCell::Line::Objective, k});
  return lines;
}

/// The basic variable, or what else the row is called.
Text label_of_row(const Table& table, std::size_t i) {
  const auto basis = std::ranges::find(table.columns, "basis", &Table::Column::key);
  Text label = table.rows[i].cells[static_cast<std::size_t>(basis - table.columns.begin())].text;
  if (!label.empty() && label.spans.back().text == " =") label.spans.pop_back();
  return label;
}

EmptyBoard empty_tableau(const Notation& notation, const Frame& frame) {
  EmptyBoard board{tableau_table(notation, frame, nullptr, Filling::Given), {}};
  Table& table = board.table;
  const auto lines = lines_of_board(notation, frame);
  auto line = lines.begin();
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    if (table.rows[i].role != Table::Row::Role::Entries) continue;
    const Text label = label_of_row(table, i);
    const Text row =
        notation.say(label.empty() ? "practice.objective-row" : "practice.row", {{"name", label}});
    for (std::size_t j = 0; j < table.columns.size(); ++j) {
      Cell& cell = table.rows[i].cells[j];
      const std::optional<Column> column = variable_of(notation, table.columns[j]);
      if (cell.text.empty() || (!column && table.columns[j].key != "values")) continue;
      cell.handle = cell_handle(i, j);
      const Text name = column ? notation.say("practice.in-column",
                                              {{"row", row}, {"name", notation.name(*column)}})
                               : notation.say("practice.right-hand-side", {{"row", row}});
      const WithM right = Formulas().cell(plain(std::exchange(cell.text, blank())))->value;
      board.cells.push_back({cell.handle, name, right, line->first, line->second, column});
    }
    ++line;
  }
  return board;
}

/// "x = [ ] + [ ] y + [ ] s1". Each blank takes its number with its sign.
EmptyBoard empty_dictionary(const Notation& notation, const Frame& frame) {
  EmptyBoard board{{Table::Kind::System}, {}};
  for (const auto& [line, index] : lines_of_board(notation, frame)) {
    const bool is_objective = line == OpenCell::Line::Objective;
    const Text basic = is_objective ? frame.objectives[index].goal.text()
                                    : notation.name(frame.tableau->basis[Row{index}]);
    const Sum sum = is_objective ? dictionary_row(notation, frame, frame.objectives[index])
                                 : dictionary_row(notation, frame, Row{index});
    std::vector<Cell> cells{{basic, true}};
    for (const auto& [coefficient, name] : sum) {
      cells.push_back({symbol(name.empty() ? "=" : "+")});
      const std::string handle = cell_handle(board.table.rows.size(), cells.size());
      cells.push_back({blank(), false, Cell::Mark::None, handle});
      if (!name.empty()) cells.push_back({variable(name)});
      const Text called = notation.say(name.empty() ? "practice.constant" : "practice.coefficient",
                                       {{"basic", basic}, {"name", Named{name}}});
      board.cells.push_back(
          {handle, called, coefficient, line, index, column_named(notation, name)});
    }
    board.table.columns.resize(cells.size());
    board.table.rows.push_back({std::move(cells)});
  }
  board.table.columns.front().role = Table::Column::Role::Labels;
  return board;
}

}  // namespace

Document with_entering_handles(const Notation& notation, const Frame& frame) {
  Table table = tableau_table(notation, frame, nullptr);
  if (!notation.is_dictionary()) {
    for (Table::Row& row : table.rows) {
      for (std::size_t j = 0; j < row.cells.size(); ++j) {
        const std::optional<Column> column = variable_of(notation, table.columns[j]);
        if (column && row.cells[j].header) row.cells[j] = entering_button(notation, *column);
      }
    }
    return {table};
  }
  // A dictionary has no headings. It gets them, or if its terms do not line up, a list of names.
  Table::Row names{{}, Table::Row::Role::Headings};
  for (const Column column : frame.columns) {
    if (!frame.tableau->row_of(column)) names.cells.push_back(entering_button(notation, column));
  }
  if (names.cells.size() > most_aligned_variables)
    return {Table{Table::Kind::System, std::vector<Table::Column>(names.cells.size()), {names}},
            table};
  Table::Row headings{{}, Table::Row::Role::Headings};
  auto name = names.cells.begin();
  for (const Table::Column& column : table.columns)
    headings.cells.push_back(column.key.starts_with("term ") ? *name++ : Cell());
  table.rows.insert(table.rows.begin(), headings);
  return {table};
}

Table with_leaving_handles(const Notation& notation, const Frame& frame) {
  Table table = tableau_table(notation, frame, nullptr);
  for (Table::Row& row : table.rows) {
    for (Cell& cell : row.cells) {
      if (!cell.header || cell.text.empty() || row.role != Table::Row::Role::Entries) continue;
      const std::string& name = cell.text.spans.front().text;
      const std::optional<Column> column = column_named(notation, name);
      if (column && frame.tableau->row_of(*column)) cell.handle = "leaving " + name;
    }
  }
  return table;
}

EmptyBoard empty_board(const Notation& notation, Frame frame) {
  frame.made_by = frame.next = nullptr;
  return notation.is_dictionary() ? empty_dictionary(notation, frame)
                                  : empty_tableau(notation, frame);
}

}  // namespace pivotrace
