#include "practice/hints.hpp"

#include <algorithm>

#include "explain/steps/operations.hpp"
#include "explain/steps/pivot_view.hpp"
#include "simplex/moves.hpp"

namespace pivotrace {
namespace {

/// A paragraph for each message.
Hints said(const Notation& notation, const Frame& frame, const std::vector<const char*>& codes,
           const Facts& facts) {
  Hints hints;
  for (const char* code : codes)
    hints.push_back({Paragraph{notation.say(code, facts, frame.phase)}});
  return hints;
}

/// For the pivots that a method makes before it improves anything. Empty for any other.
Hints starting_hints(const Notation& notation, const Frame& frame) {
  Hints hints;
  if (frame.next == nullptr) return hints;
  if (frame.next->purpose == Pivot::Purpose::DriveOut)
    hints = said(notation, frame, {"practice.drive-out-question", "practice.drive-out"}, {});
  if (frame.next->purpose == Pivot::Purpose::EnterAuxiliary)
    hints = said(notation, frame, {"practice.feasible-question", "practice.auxiliary"}, {});
  if (!hints.empty()) hints.push_back({pivot_reasons(notation, frame)});
  return hints;
}

/// "0×1 + 5×(1/3)": each basic variable's cost, times its entry in the column.
Text working_of_zj(const Frame& frame, std::optional<Column> column) {
  std::vector<Text> products;
  products.reserve(frame.rows.size());
  for (const Row row : frame.rows) {
    products.push_back(math("{}×{}", factor(frame.costs[frame.tableau->basis[row]]),
                            factor(column ? frame.at(row, *column) : frame.rhs(row))));
  }
  return joined(products, symbol(" + "));
}

Hints cost_row_hints(const Notation& notation, const Frame& after, const OpenCell& cell) {
  const bool is_zj = cell.line == OpenCell::Line::Zj;
  Text working = working_of_zj(after, cell.column);
  if (!is_zj) {
    const ObjectiveRow& objective = after.objective();
    const WithM& cost = after.costs[*cell.column];
    const WithM zj = cost + cell.right.times(objective.own_coefficient());
    working = objective.own_coefficient() > 0 ? math("{} - {}", number(zj), factor(cost))
                                              : math("{} - {}", number(cost), factor(zj));
  }
  const Facts facts{{"cell", cell.name},
                    {"signs", notation.heading("{signs}")},
                    {"value", math("{} = {}", working, number(cell.right))}};
  if (is_zj)
    return said(notation, after, {"practice.zj-question", "practice.zj", "practice.cell"}, facts);
  return said(notation, after, {"practice.signs-question", "practice.signs", "practice.cell"},
              facts);
}

/// "4 - 1×2 = 2". Where a row has also changed its sign, the number alone.
Text working_of_entry(const Frame& before, const Frame& after, const OpenCell& cell) {
  const auto entry = [&](const Frame& frame, OpenCell::Line line, std::size_t index,
                         std::optional<Column> column) {
    if (line == OpenCell::Line::Constraint)
      return WithM{0, column ? frame.at(Row{index}, *column) : frame.rhs(Row{index})};
    return column ? frame.objectives[index].entries[*column] : frame.objectives[index].corner();
  };
  const std::size_t pivot_row = before.next->row.value;
  const WithM old = entry(before, cell.line, cell.index, cell.column);
  const WithM in_column = entry(before, cell.line, cell.index, before.entering);
  const Rational in_row = entry(after, OpenCell::Line::Constraint, pivot_row, cell.column).constant;
  if (cell.line == OpenCell::Line::Constraint && cell.index == pivot_row)
    return math("{} ÷ {} = {}", factor(old), factor(in_column), number(cell.right));
  if (old + in_column.times(-in_row) != cell.right) return number(cell.right);
  return math("{} - {}×{} = {}", number(old), factor(in_column), factor(in_row),
              number(cell.right));
}

}  // namespace

Hints entering_hints(const Notation& notation, const Frame& frame) {
  if (Hints hints = starting_hints(notation, frame); !hints.empty()) return hints;
  const Facts facts{{"name", notation.name(*frame.entering)},
                    {"value", frame.objective().entries[*frame.entering]}};
  if (frame.next != nullptr && frame.next->purpose != Pivot::Purpose::Improve)
    return said(notation, frame,
                {"practice.feasible-question", "practice.raising", "practice.can-raise"}, facts);
  const bool has_cost_rows = notation.style.layout == Style::Layout::CostRows;
  return said(notation, frame,
              {has_cost_rows ? "practice.entering-question-of-costs" : "practice.entering-question",
               "practice.entering", "practice.can-enter"},
              facts);
}

Hints leaving_hints(const Notation& notation, const Frame& frame) {
  if (Hints hints = starting_hints(notation, frame); !hints.empty()) return hints;
  const bool is_plain = !notation.is_dictionary() || frame.next->purpose == Pivot::Purpose::Improve;
  std::vector<const char*> codes{"practice.leaving-question", "practice.leaving",
                                 "practice.must-leave"};
  if (is_plain)
    codes.insert(codes.begin() + 1,
                 notation.is_dictionary() ? "practice.bounds" : "practice.ratios");
  return said(notation, frame, codes,
              {{"entering", notation.name(*frame.entering)},
               {"ratios", ratio_list(notation, frame)},
               {"name", notation.name(frame.next->leaving)}});
}

Hints dual_leaving_hints(const Notation& notation, const Frame& frame) {
  return said(notation, frame,
              {"practice.feasible-question", "practice.dual-leaving", "practice.is-negative"},
              {{"name", notation.name(frame.next->leaving)}});
}

Hints dual_entering_hints(const Notation& notation, const Frame& frame, Row leaving) {
  const Column entering = possible_entering(dual_ratios(*frame.tableau, leaving)).front();
  return said(
      notation, frame,
      {"practice.dual-entering-question",
       notation.is_dictionary() ? "practice.dual-entering-in-dictionary" : "practice.dual-entering",
       "practice.dual-enters"},
      {{"leaving", notation.name(frame.tableau->basis[leaving])},
       {"name", notation.name(entering)}});
}

Hints cell_hints(const Notation& notation, const Frame& before, const Frame& after,
                 const std::vector<OpenCell>& open) {
  const auto is_in_pivot_row = [&](const OpenCell& cell) {
    return cell.line == OpenCell::Line::Constraint && cell.index == before.next->row.value;
  };
  // The other rows are worked out from the pivot row, and each cost row from those above it.
  const OpenCell& cell = *std::ranges::min_element(
      open, {}, [&](const OpenCell& each) { return std::pair(!is_in_pivot_row(each), each.line); });
  if (notation.style.layout == Style::Layout::CostRows && cell.line != OpenCell::Line::Constraint)
    return cost_row_hints(notation, after, cell);

  const Facts facts{{"entering", notation.name(*before.entering)},
                    {"leaving", notation.name(before.next->leaving)},
                    {"cell", cell.name},
                    {"value", notation.is_dictionary() ? number(cell.right)
                                                       : working_of_entry(before, after, cell)}};
  if (notation.is_dictionary() && is_in_pivot_row(cell))
    return said(notation, after, {"practice.solve-question", "practice.solve-for", "practice.cell"},
                facts);
  if (notation.is_dictionary())
    return said(notation, after,
                {"practice.substitute-question", "practice.substitute", "practice.cell"}, facts);
  Hints hints =
      said(notation, after,
           {is_in_pivot_row(cell) ? "practice.pivot-row-question" : "practice.other-rows-question",
            "practice.no-operation", "practice.cell"},
           facts);
  if (const Lines operations = operation_lines(notation, before, after); !operations.lines.empty())
    hints[1] = {operations};
  return hints;
}

}  // namespace pivotrace
