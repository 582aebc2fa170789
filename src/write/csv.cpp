#include "write/csv.hpp"

namespace pivotrace {

std::string csv_quoted(const std::string& text) {
  if (text.find_first_of(",;\t\"\r\n") == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted += c == '"' ? "\"\"" : std::string(1, c);
  return quoted + '"';
}

std::string kept_as_text(std::string text) {
  const std::size_t first = text.find_first_not_of(' ');
  if (first != std::string::npos && text.find_first_of("=+-@\t\r\n", first) == first)
    text.insert(0, "'");
  return text;
}

std::string csv_line(const std::vector<std::string>& cells, char separator) {
  std::string line;
  for (const std::string& cell : cells) line += csv_quoted(cell) + separator;
  line.back() = '\n';
  return line;
}

}  // namespace pivotrace
