// JSON holds only text, so a file goes into it as base64.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pivotrace {

std::string in_base64(std::string_view bytes);

/// Empty if the text is not base64. It may be broken into lines.
std::optional<std::string> from_base64(std::string_view text);

}  // namespace pivotrace
