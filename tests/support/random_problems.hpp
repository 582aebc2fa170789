// Small awkward problems, and an answer to each that uses no simplex method.
#pragma once

#include <random>
#include <string>

#include "pivotrace/problem.hpp"

namespace pivotrace::testing {

/// Rich in zeros, ties, repeated rows and odd bounds. The same seed gives the same on any platform.
Problem random_problem(std::mt19937& random);

/// As an exercise sets them: no odd bounds, and few zeros.
Problem textbook_problem(std::mt19937& random);

/// With costs under which no variable improves on the first basis of the dual method.
Problem made_dual_feasible(Problem problem);

/// It is small, but its numbers grow by hundreds of digits with each pivot. It takes minutes.
std::string slow_problem();

struct BruteForce {
  std::string answer;  ///< The optimal value, "unbounded" or "infeasible".
  bool unique = false;
};

/// Tries every basis of the problem within a box far larger than any of its own corners.
BruteForce brute_force(const Problem& problem);

}  // namespace pivotrace::testing
