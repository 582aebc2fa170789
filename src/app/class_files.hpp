// Which files of a class are marked.
#pragma once

#include <string_view>

#include "app/check_command.hpp"
#include "import/manuscript.hpp"

namespace pivotrace {

/// Replaces each zip among the submissions by the files in it, and then they are a class. Throws
/// InputError for a class with no work, or with a final answer.
void gather_class(CheckRequest& request, std::size_t max_bytes);

/// Whether the file holds marks that `check` has written, in any format and language.
bool holds_own_marks(std::string_view bytes, const std::string& name);
/// The same in two steps, for one who imports the file anyway: JSON and CSV, and the rest.
bool is_own_data(std::string_view bytes);
bool is_own_report(const Manuscript& manuscript);

}  // namespace pivotrace
