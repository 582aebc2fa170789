// The commands `papers` and `grade`.
#pragma once

#include "app/commands.hpp"
#include "course/assignment.hpp"
#include "explain/document.hpp"
#include "import/submissions.hpp"
#include "write/course/gradescope.hpp"

#include "write/folder.hpp"

namespace pivotrace {

/// What both take. A file that is left out has no function for its bytes.
struct CourseRequest {
  std::optional<Platform> platform = {};
  std::optional<std::string> language = {};  ///< If it is to replace the assignment's.
  Submission papers = {};  ///< papers.json. For `papers` it is that of an earlier run, if any.

  // For `papers`.
  Submission assignment = {};
  Submission roster = {};
  std::optional<std::string> style = {};  ///< If it is to replace the assignment's.
  /// Turns the path of a style file into its text, and leaves the name of a style as it is.
  std::function<std::string(const std::string&)> find_style = {};

  // For `grade`.
  std::vector<Submission> submissions = {};
  Submission gradebook = {};
  Submission corrections = {};
  bool writes_blank_corrections = true;
  std::optional<std::string> only = {};       ///< The id of the one student to grade.
  std::optional<std::size_t> max_bytes = {};  ///< Of a submission, if not that of the reading.

  ProgramFiles program = {};
  /// Told how many students are done, and how many there are.
  std::function<void(std::size_t, std::size_t)> progress = {};
  /// Given what a page should show: the first paper, the report, or the feedback of the `only`
  /// student.
  std::function<void(Document, const Language&)> show = {};
};

/// The output of each is a few lines that say what was written.
Reply papers_command(const CourseRequest& request, const ReadOptions& reading,
                     const Presentation& presentation, Folder& folder);
Reply grade_command(const CourseRequest& request, const ReadOptions& reading, Folder& folder);

/// Students are worked on so many at a time, and then written and forgotten.
constexpr std::size_t students_in_a_batch = 64;

/// The autograder, or else a note that there can be none.
void add_autograder(const ClassPapers& papers, const CourseRequest& request, Folder& folder,
                    Reply& reply);

}  // namespace pivotrace
