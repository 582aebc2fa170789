// Sorts the files of a class by student.
#pragma once

#include "course/collect/entries.hpp"
#include "course/files/roster.hpp"
#include "import/submissions.hpp"

namespace pivotrace {

struct HandIn {
  std::vector<Submission> files =
      {};  ///< By the names that the student gave them, page2 before page10.
  std::optional<PlatformEntry> entry = {};  ///< If they came from a platform.
  std::optional<std::size_t> listed = {};   ///< The student's index among the gradebook's people.
};

struct Collection {
  std::vector<HandIn> by_student = {};
  std::vector<Submission> strays = {};
  std::optional<Platform> platform = {};  ///< The one that the files came from.
};

struct CollectOrder {
  std::optional<Platform> platform;
  const Roster* gradebook = nullptr;
  /// Gradescope's autograder is told whose all the files are.
  std::optional<std::vector<Person>> owners = {};
  std::size_t max_bytes = 0;  ///< Of a file in a zip.
};

/// Zips are opened, and so are the zips in those.
Collection collect(std::vector<Submission> files, const ClassPapers& papers,
                   const CollectOrder& order);

}  // namespace pivotrace
