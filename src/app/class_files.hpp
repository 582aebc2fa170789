// The work of a class comes as a folder or a zip, with other files among it.
#pragma once

#include <string_view>

#include "app/check_command.hpp"

namespace pivotrace {

/// Whether a system or an editor has put the file there: it is hidden, or a cache, or a lock.
bool is_clutter(std::string_view path);

/// Replaces each zip among the submissions by the files in it, and then they are a class. Throws
/// InputError for a class with no work, or with a final answer.
void gather_class(CheckRequest& request, std::size_t max_bytes);

}  // namespace pivotrace
