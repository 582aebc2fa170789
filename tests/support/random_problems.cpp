#include "support/random_problems.hpp"

#include "model/linear.hpp"
#include "model/standard_form.hpp"

#include <fmt/core.h>
#include <algorithm>
#include <optional>
#include <set>
#include <vector>

namespace pivotrace::testing {
namespace {

using Vector = std::vector<Rational>;

Rational small_number(std::mt19937& random) {
  static const Vector pool{0, 0, 0, 1, 1, 1, -1, -1, 2, 2, -2, 3, Rational(1, 2), Rational(-3, 2)};
  return pool[random() % pool.size()];
}

Variable random_variable(std::mt19937& random, std::size_t j) {
  Variable variable{"x" + std::to_string(j + 1), small_number(random)};
  const Rational bound = small_number(random);
  switch (random() % 12) {
    case 0:
    case 1: variable.lower.reset(); break;
    case 2: variable.lower = bound; break;
    case 3: variable.upper = abs(bound); break;
    case 4:
      variable.lower.reset();
      variable.upper = bound;
      break;
    case 5:  // Sometimes fixed, and sometimes crossed.
      variable.lower = bound;
      variable.upper = bound + small_number(random) + 1;
      break;
    default: break;
  }
  return variable;
}

/// a·x <= b, with b last.
std::vector<Vector> inequalities(const Problem& problem, const Rational& box) {
  const std::size_t n = problem.variables.size();
  std::vector<Vector> all;
  for (const Constraint& row : problem.constraints) {
    for (const int sign : {1, -1}) {
      if (row.relation == (sign == 1 ? Relation::GreaterEqual : Relation::LessEqual)) continue;
      all.emplace_back(n + 1);
      for (const Term& term : row.terms) all.back()[term.variable] = sign * term.coefficient;
      all.back()[n] = sign * row.rhs;
    }
  }
  for (std::size_t j = 0; j < n; ++j) {
    all.emplace_back(n + 1)[j] = 1;
    all.back()[n] = problem.variables[j].upper.value_or(box);
    all.emplace_back(n + 1)[j] = -1;
    all.back()[n] = -problem.variables[j].lower.value_or(-box);
  }
  return all;
}

/// The one point at which all of these hold with equality, by Gauss-Jordan elimination.
std::optional<Vector> corner(std::vector<Vector> rows) {
  const std::size_t n = rows.size();
  for (std::size_t j = 0; j < n; ++j) {
    std::size_t i = j;
    while (i < n && rows[i][j] == 0) ++i;
    if (i == n) return std::nullopt;
    std::swap(rows[i], rows[j]);
    for (i = 0; i < n; ++i) {
      if (i == j || rows[i][j] == 0) continue;
      const Rational factor = rows[i][j] / rows[j][j];
      for (std::size_t k = j; k <= n; ++k) rows[i][k] -= factor * rows[j][k];
    }
  }
  Vector point;
  for (std::size_t j = 0; j < n; ++j) point.emplace_back(rows[j][n] / rows[j][j]);
  return point;
}

Rational dot(const Vector& a, const Vector& x) {
  Rational sum = 0;
  for (std::size_t j = 0; j < x.size(); ++j) sum += a[j] * x[j];
  return sum;
}

struct Best {
  Rational value;
  std::set<Vector> corners;
};

Best best_corners(const Problem& problem, const Rational& box) {
  const std::vector<Vector> all = inequalities(problem, box);
  Vector costs;
  for (const Variable& variable : problem.variables) costs.push_back(variable.cost);
  std::vector<char> tight(all.size());
  std::fill_n(tight.begin(), costs.size(), 1);
  Best best;
  do {
    std::vector<Vector> rows;
    for (std::size_t i = 0; i < all.size(); ++i) {
      if (tight[i] != 0) rows.push_back(all[i]);
    }
    const std::optional<Vector> point = corner(rows);
    if (!point ||
        std::ranges::any_of(all, [&](const Vector& row) { return dot(row, *point) > row.back(); }))
      continue;
    const Rational value = dot(costs, *point) + problem.objective_constant;
    const bool better = problem.sense == Sense::Maximize ? value > best.value : value < best.value;
    if (best.corners.empty() || better) best = {value, {}};
    if (value == best.value) best.corners.insert(*point);
  } while (std::prev_permutation(tight.begin(), tight.end()));
  return best;
}

}  // namespace

Problem random_problem(std::mt19937& random) {
  Problem problem;
  problem.sense = random() % 2 == 0 ? Sense::Maximize : Sense::Minimize;
  problem.objective_constant = small_number(random);
  const std::size_t n = random() % 10 == 0 ? 4 : 1 + random() % 3;
  for (std::size_t j = 0; j < n; ++j) problem.variables.push_back(random_variable(random, j));
  for (std::size_t i = 0, m = random() % 5; i < m; ++i) {
    Constraint row;
    if (i > 0 && random() % 4 == 0) {
      row = problem.constraints[random() % i];
      for (Term& term : row.terms) term.coefficient *= 2;
      row.rhs *= 2;
    } else {
      for (std::size_t j = 0; j < n; ++j) {
        if (const Rational a = small_number(random); a != 0) row.terms.push_back({j, a});
      }
      row.rhs = small_number(random);
      const auto kind = random() % 4;
      row.relation = kind == 3 ? Relation::LessEqual : static_cast<Relation>(kind);
    }
    row.name = "c" + std::to_string(i + 1);
    problem.constraints.push_back(row);
  }
  return problem;
}

Problem textbook_problem(std::mt19937& random) {
  const auto between = [&](int low, int high) {
    return low + static_cast<int>(random() % static_cast<unsigned>(high - low + 1));
  };
  Problem problem{random() % 3 == 0 ? Sense::Minimize : Sense::Maximize};
  for (int j = between(2, 4); j > 0; --j)
    problem.variables.push_back({fmt::format("x{}", problem.variables.size() + 1), between(-1, 9)});
  for (int i = between(2, 4); i > 0; --i) {
    Constraint row{fmt::format("c{}", problem.constraints.size() + 1),
                   {},
                   static_cast<Relation>(std::max(0, between(-2, 2))),
                   between(1, 30)};
    for (std::size_t j = 0; j < problem.variables.size(); ++j)
      row.terms.push_back({j, between(-1, 6)});
    problem.constraints.push_back(row);
  }
  return problem;
}

std::string slow_problem() {
  std::mt19937 random(32);
  std::string problem = "max x0";
  for (int j = 1; j < 35; ++j) problem += " + x" + std::to_string(j);
  for (int i = 0; i < 35; ++i) {
    problem += ";0x0";
    for (int j = 0; j < 35; ++j) {
      problem += "+" + std::to_string(random() % 9 + 1);
      problem += "e" + std::to_string(i == j ? 400 : random() % 390) + " x" + std::to_string(j);
    }
    problem += "<=1";
  }
  return problem;
}

Problem made_dual_feasible(Problem problem) {
  const StandardForm form = to_standard_form(problem, {.method = Method::Dual});
  for (std::size_t j = 0; j < problem.variables.size(); ++j) {
    const Substitution& by = form.substitutions[j];
    const Column column = by.plus ? *by.plus : *by.minus;
    const bool may_be_basic = std::ranges::any_of(
        form.rows, [&](const StandardRow& row) { return !row.slack && row.entry(column) != 0; });
    Rational& cost = problem.variables[j].cost;
    cost = by.is_split() || may_be_basic
               ? Rational(0)
               : Rational(direction(problem) * (by.plus ? -1 : 1) * abs(cost));
  }
  return problem;
}

BruteForce brute_force(const Problem& problem) {
  const Rational box = 1'000'000'000;
  const Best best = best_corners(problem, box);
  if (best.corners.empty()) return {"infeasible"};
  if (best_corners(problem, 2 * box).value != best.value) return {"unbounded"};
  return {best.value.get_str(), best.corners.size() == 1};
}

}  // namespace pivotrace::testing
