// What the name of a file stands for.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/notice.hpp"
#include "model/style.hpp"

namespace pivotrace {

/// Empty if its extension is that of no format.
std::optional<Format> format_of_file(const std::string& path);

/// The name of a built-in style as it is, or else the text of this file. Throws InputError.
std::string style_text(const std::string& name, const std::string& folder = "");

/// A built-in style, or the one in this file. Throws InputError.
Style style_named(const std::string& name, std::vector<Notice>& notes);

}  // namespace pivotrace
