#include "explain/bases_view.hpp"

#include <algorithm>

#include "explain/numbers.hpp"
#include "explain/problem_view.hpp"

namespace pivotrace {
namespace {

using Role = Table::Column::Role;

Text introduction(const Bases& bases) {
  const StandardForm& form = bases.solved.form;
  std::vector<Text> redundant;
  redundant.reserve(bases.redundant.size());
  for (const Row row : bases.redundant) redundant.emplace_back(form.rows[row].name);
  Text text;
  if (!redundant.empty()) {
    text = say("{} {} from the other equations, and {} left out. ", listed(redundant),
               redundant.size() == 1 ? "follows" : "follow", redundant.size() == 1 ? "is" : "are");
  }
  if (!bases.consistent)
    return text + "The equations contradict one another, so no basis has a solution.";
  const std::size_t rows = form.rows.size() - redundant.size();
  return text +
         say("With {} in {}, a basis is a choice of {}: set the others to 0, and solve. It is "
             "singular if that has no unique solution, and feasible if no value is negative.",
             counted(rows, "equation"), counted(form.costs.size(), "variable"),
             counted(rows, "variable"));
}

void add_column(Table& table, Table::Column column, const Text& heading) {
  if (table.rows.empty()) table.rows.push_back({{}, Table::Row::Role::Headings});
  table.columns.push_back(std::move(column));
  table.rows.front().cells.push_back({heading, true});
}

void add_row(Table& table, std::vector<Cell> cells) {
  const Table::Rule rule = table.rows.size() == 1 ? Table::Rule::Always : Table::Rule::None;
  table.rows.push_back({std::move(cells), Table::Row::Role::Entries, rule});
}

Table basis_table(const Notation& notation, const Bases& bases) {
  Table table;
  add_column(table, {Role::Labels}, "No.");
  add_column(table, {Role::Entries, true}, "Basis");
  for (const Column column : notation.form.costs.indices()) {
    add_column(table, {.rule_before = column.value == 0 ? Table::Rule::Always : Table::Rule::None},
               notation.name(column));
  }
  add_column(table, {.rule_before = Table::Rule::Always}, variable(notation.stated_name()));
  add_column(table, {Role::Entries, true, Table::Rule::Always}, "Kind");
  add_column(table, {Role::Entries, true}, "Point");
  for (const BasicSolution& each : bases.all) {
    std::vector<Cell> cells{{std::to_string(table.rows.size()), true},
                            {joined(notation.names(each.basis), symbol(", "))}};
    for (const Rational& value : each.values) cells.push_back({value});
    if (each.kind != BasicSolution::Kind::Singular) cells.push_back({each.objective});
    cells.resize(table.columns.size() - 2);
    cells.push_back({spelling(each.kind)});
    cells.emplace_back();
    if (each.corner)
      cells.back().text =
          corner_name(*each.corner) + (bases.corners[*each.corner].best ? " (best)" : "");
    add_row(table, std::move(cells));
  }
  return table;
}

Text corner_line(const Notation& notation, const Corner& corner, std::size_t index) {
  std::vector<Text> numbers;
  numbers.reserve(corner.bases.size());
  for (const std::size_t basis : corner.bases) numbers.emplace_back(std::to_string(basis + 1));
  Text line = say("{}: {}, with {}, from {} {}.", corner_name(index),
                  point(variable_names(notation.problem), corner.point),
                  math("{} = {}", variable(notation.stated_name()), corner.objective),
                  numbers.size() == 1 ? "basis" : "bases", listed(numbers));
  if (corner.degenerate) line += " It is degenerate.";
  if (!corner.is_extreme)
    line += " It is extreme only in standard form, where a free variable is split in two.";
  if (corner.best) line += " It is optimal.";
  return line;
}

}  // namespace

std::string corner_name(std::size_t index) {
  constexpr std::size_t letters = 26;
  return (index < letters ? "" : corner_name(index / letters - 1)) +
         static_cast<char>('A' + index % letters);
}

Document explain_bases(const Bases& bases, const Style& style, const WriteOptions& writing) {
  const Trace& solved = bases.solved;
  const Notation notation(solved.problem, solved.form, solved.options.method, style, writing);
  Document document;
  explain_problem(notation, document);
  explain_standard_form(notation, false, document);
  rewrite_numbers(document, writing.numbers, writing.decimal_places, Inexact::Keep);

  const std::size_t stated = document.size();
  document.insert(document.end(), {Heading{"Bases"}, Paragraph{introduction(bases)}});
  if (!bases.all.empty()) document.emplace_back(basis_table(notation, bases));
  document.emplace_back(Heading{"Extreme points"});
  Bullets corners;
  for (const Corner& corner : bases.corners)
    corners.items.push_back(corner_line(notation, corner, corners.items.size()));
  if (corners.items.empty()) {
    document.emplace_back(Paragraph{"No basis is feasible, so the problem is infeasible."});
  } else {
    document.emplace_back(corners);
  }
  if (std::holds_alternative<Unbounded>(solved.ending.outcome)) {
    document.emplace_back(Paragraph{"None of them is optimal: the problem is unbounded."});
  }
  if (rewrite_numbers(std::span(document).subspan(stated), writing.numbers, writing.decimal_places,
                      Inexact::Round)) {
    document.emplace_back(rounding_notice());
  }
  return document;
}

}  // namespace pivotrace
