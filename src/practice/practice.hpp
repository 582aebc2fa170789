// A student makes the pivots, one choice at a time.
//
// Nothing is kept between calls. The pivots so far are dictated to the solver, which says whether
// the next choice is legal; the tables are those of the worked solution.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "explain/document.hpp"
#include "model/remark.hpp"
#include "model/style.hpp"

namespace pivotrace {

/// How far the student has got with the next pivot.
struct PracticeAttempt {
  std::optional<std::string> entering = {};
  std::optional<std::string> leaving = {};
  std::map<std::string, std::string> cells = {};  ///< What was typed, by the handle of the cell.
};

struct Practice {
  enum class Awaits { Entering, Leaving, Cells, Nothing };

  Awaits awaits = Awaits::Entering;
  PracticeAttempt accepted = {};           ///< Without a choice that was not legal.
  Remark refusal = {};                     ///< Why it was not.
  std::map<std::string, bool> marks = {};  ///< Whether each cell that was filled in is right.
  std::size_t cells_left = 0;
  Document setting = {};  ///< The problem and its standard form.
  Document board = {};    ///< The tableau, and the empty next one or the answer.
  Text prompt = {};       ///< What to do now.
  std::map<std::string, std::string> cell_names = {};  ///< "Row s1, column x", by handle.
  /// Each says more than the one before, and only the last gives a move or a number away.
  std::vector<Document> hints = {};
};

/// `options.pivots` are those that have been made.
Practice practise(const Problem& problem, Options options, Style style, const std::string& language,
                  const PracticeAttempt& attempt);

}  // namespace pivotrace
