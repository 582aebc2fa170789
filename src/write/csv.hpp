// Cells of CSV that a spreadsheet shows as they are.
#pragma once

#include <string>
#include <vector>

namespace pivotrace {

/// In quotes if it has a separator, a quote or a line's end in it.
std::string csv_quoted(const std::string& text);

/// With ' before text that a spreadsheet would run as a formula.
std::string kept_as_text(std::string text);

/// Each cell is quoted if need be.
std::string csv_line(const std::vector<std::string>& cells, char separator = ',');

}  // namespace pivotrace
