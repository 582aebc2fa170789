// Reading files and standard input, which is "-". Every failure is an InputError.
#pragma once

#include <string>
#include <vector>

#include "import/submissions.hpp"
#include "read/history_parts.hpp"

namespace pivotrace {

Chunks open_input(const std::string& path);

/// Stops just past `max_bytes`, so that the limit is noticed.
std::string read_input(const std::string& path, std::size_t max_bytes,
                       const char* hint = "file.give-problem");

/// It is read only when its turn comes.
Submission submission_at(const std::string& path, std::string name, std::size_t max_bytes);

/// The files in a folder, its subfolders and the folders that they link to, in order and without
/// clutter. Each is named by its path from `folder`. A subfolder that cannot be listed is among
/// them, as a file that cannot be read.
std::vector<Submission> files_under(const std::string& folder, std::size_t max_bytes);

}  // namespace pivotrace
