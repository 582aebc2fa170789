// What the name of a file stands for.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/notice.hpp"
#include "model/style.hpp"

namespace pivotrace {

/// In lower case, without its dot.
std::string extension_of(const std::string& path);
/// Empty if its extension is that of no format.
std::optional<Format> format_of_file(const std::string& path);

/// A built-in style, or the one in this file. Throws InputError.
Style style_named(const std::string& name, std::vector<Notice>& notes);

}  // namespace pivotrace
