// How Moodle, Canvas and Gradescope say whose a file is.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "course/assignment.hpp"

namespace pivotrace {

/// What the name of a file in a platform's download tells.
struct PlatformEntry {
  Platform platform;
  Person who;         ///< The id is the platform's number.
  std::string start;  ///< A file whose name begins so goes back to this person. Empty if none can.
  std::string own_name;  ///< What the student called the file.
  bool is_late = false;
};

/// "Student One_501_assignsubmission_file/hw3.txt", with a folder or without.
std::optional<PlatformEntry> moodle_entry(std::string_view path);
/// "onestudent_LATE_4101_90001_hw3.txt".
std::optional<PlatformEntry> canvas_entry(std::string_view path);

/// From the submission_metadata.json that Gradescope gives an autograder. Throws InputError.
std::vector<Person> gradescope_users(std::string_view bytes, const std::string& name);
/// From the submission_metadata.yml of exported submissions, by the folder of each.
std::map<std::string, std::vector<Person>> gradescope_submitters(std::string_view text);

}  // namespace pivotrace
