// A list of the class: the teacher's own, or what Moodle, Canvas or Gradescope exports.
#pragma once

#include "course/assignment.hpp"
#include "course/files/sheet.hpp"

namespace pivotrace {

struct Listed : Person {
  std::size_t row = 0;  ///< An index of the sheet's rows.
  std::string group = {};
};

struct Roster {
  /// If it is Moodle's grading worksheet or Canvas's gradebook. The ids are then that platform's.
  std::optional<Platform> platform;
  ListSheet sheet;  ///< Its first row has the headings.
  std::vector<Listed> people = {};
  std::vector<Notice> notes = {};

  // The columns of a platform's sheet.
  std::optional<std::size_t> grade = {};
  std::optional<std::size_t> most = {};     ///< Moodle's maximum grade.
  std::optional<std::size_t> comment = {};  ///< Moodle's feedback comments.
  std::optional<std::size_t> section = {};  ///< The last of those that Canvas needs back.
};

/// Throws InputError, also for an id that is missing or stands twice.
Roster read_roster(std::string_view bytes, const std::string& name, const std::string& encoding);

}  // namespace pivotrace
