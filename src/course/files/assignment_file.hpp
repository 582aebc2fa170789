// The assignment file, in TOML. docs/assignment-files.md describes it.
#pragma once

#include <vector>

#include "course/assignment.hpp"
#include "import/source.hpp"

namespace pivotrace {

struct AssignmentFile {
  Homework assignment;
  std::vector<Place> places;  ///< Of the questions, for errors that are found later.
  Place style_place = 0;
  Place language_place = 0;
};

/// Throws InputError. What the reader of problems has guessed becomes notes of `source`.
AssignmentFile read_assignment(Source& source);

}  // namespace pivotrace
