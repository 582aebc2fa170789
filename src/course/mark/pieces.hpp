// Cuts a student's files where the answer to another question may begin.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "check/exercise.hpp"
#include "import/manuscript.hpp"

namespace pivotrace {

/// All the files of one student, as one manuscript.
struct Script {
  Manuscript manuscript{""};
  std::vector<std::pair<Place, std::string>> files = {};  ///< The first line of each, and its name.
};

struct ScriptPiece {
  std::vector<FlatLine> lines = {};          ///< Without the label.
  std::optional<std::size_t> question = {};  ///< That which its label names, from 0.
  /// The label is "Question 2", a file q2.txt, or the problem itself. A mere "2." may count steps
  /// or pages, so it can earn credit, but no blame.
  bool is_sure = false;
  bool begins_a_file = false;
};

enum class Cuts { AtHeadings, AtNumbersAndProblemsToo };

std::vector<ScriptPiece> pieces_of(const Script& script, std::span<const Exercise> exercises,
                                   Cuts cuts);

}  // namespace pivotrace
