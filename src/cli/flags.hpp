// The commands and their flags, made from the table of options.
#pragma once

#include <optional>

#include "cli/arguments.hpp"

namespace pivotrace {

/// As they were typed, before they are held against one another. Empty if help or the version was
/// asked for, and has been printed. Throws InputError.
std::optional<Arguments> parse_flags(int argc, const char* const* argv);

}  // namespace pivotrace
