#include <algorithm>
#include <numeric>

#include "analysis/duality.hpp"
#include "course/mark/asked.hpp"
#include "model/linear.hpp"
#include "read/work/sections.hpp"

namespace pivotrace {
namespace {

/// The coefficients of a row, its right-hand side, and 1 if it is an equation. An inequality is
/// turned to >=.
using DualRow = std::vector<Rational>;

/// The objective first. Each variable <= 0 is negated, and they are in the order of their names.
std::vector<DualRow> comparable_rows(const Problem& problem) {
  const std::size_t count = problem.variables.size();
  std::vector<std::size_t> order(count);
  std::iota(order.begin(), order.end(), 0);
  const auto is_numbered = [](const Variable& v) {
    return v.name.back() >= '0' && v.name.back() <= '9';
  };
  if (std::ranges::all_of(problem.variables, is_numbered))
    std::ranges::stable_sort(order, {}, [&](std::size_t j) {
      return std::pair(problem.variables[j].name.size(), problem.variables[j].name);
    });
  Constraint objective{
      .name = "", .relation = Relation::GreaterEqual, .rhs = problem.objective_constant};
  for (std::size_t j = 0; j < count; ++j) objective.terms.push_back({j, problem.variables[j].cost});
  const auto comparable = [&](const Constraint& row) {
    const int turn =
        row.relation == Relation::LessEqual || (row.relation == Relation::Equal && row.rhs < 0) ? -1
                                                                                                : 1;
    DualRow numbers;
    for (const std::size_t j : order) {
      const auto term = std::ranges::find(row.terms, j, &Term::variable);
      const int sign = problem.variables[j].upper == 0 ? -turn : turn;
      numbers.emplace_back(term == row.terms.end() ? Rational(0) : sign * term->coefficient);
    }
    numbers.insert(numbers.end(), {turn * row.rhs, row.relation == Relation::Equal ? 1 : 0});
    return numbers;
  };
  std::vector<DualRow> rows{comparable(objective)};
  for (const Constraint& row : problem.constraints) rows.push_back(comparable(row));
  // The last row tells which variables are free.
  DualRow& signs = rows.emplace_back();
  for (const std::size_t j : order) {
    const Variable& v = problem.variables[j];
    signs.emplace_back(static_cast<int>(!v.lower && !v.upper));
  }
  return rows;
}

std::size_t differences(const DualRow& a, const DualRow& b) {
  std::size_t count = 0;
  for (std::size_t j = 0; j < a.size(); ++j) count += a[j] == b[j] ? 0U : 1U;
  return count;
}

/// With the constraints in any order.
std::size_t slips_in(const Problem& written, const Problem& dual) {
  std::vector<DualRow> theirs = comparable_rows(written);
  const std::vector<DualRow> right = comparable_rows(dual);
  std::size_t slips =
      differences(theirs.front(), right.front()) + differences(theirs.back(), right.back());
  for (std::size_t i = 1; i + 1 < right.size(); ++i) {
    const auto first = theirs.begin() + static_cast<std::ptrdiff_t>(i);
    std::iter_swap(first,
                   std::ranges::min_element(first, theirs.end() - 1, {}, [&](const DualRow& row) {
                     return differences(row, right[i]);
                   }));
    slips += differences(theirs[i], right[i]);
  }
  return slips;
}

}  // namespace

AskedPart mark_dual(const Exercise& exercise, std::span<const FlatLine> lines) {
  const Problem dual = dual_of(exercise.problem);
  std::vector<std::size_t> slips;
  AskedPart part;
  for (const StatedProblem& stated : stated_problems(lines)) {
    const Problem& written = stated.problem;
    const auto is_primal = [&](const Variable& v) {
      return find_name(variable_names(exercise.problem), v.name).has_value();
    };
    if (std::ranges::all_of(written.variables, is_primal)) continue;
    if (!part.doubt) part.doubt = lines[stated.begin].place;
    // The signs may have been left out, or be given in words.
    if (written.sense != dual.sense || written.variables.size() != dual.variables.size() ||
        written.constraints.size() != dual.constraints.size() ||
        std::ranges::any_of(written.variables, &Variable::sign_assumed))
      continue;
    slips.push_back(slips_in(written, dual));
    for (std::size_t i = stated.begin; i < stated.end; ++i) part.lines.push_back(lines[i].place);
  }
  if (!slips.empty() && std::ranges::max(slips) == 0) part.right = 1;
  // With variables of other signs the dual has several right forms, and one may be a sign away.
  if (slips == std::vector<std::size_t>{1} &&
      std::ranges::all_of(dual.variables, [](const Variable& v) { return v.lower == 0; })) {
    part.right = Rational(1, 2);
    part.losses.push_back({"loss.dual"});
  }
  return part;
}

}  // namespace pivotrace
