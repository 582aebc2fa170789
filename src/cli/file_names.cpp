#include "cli/file_names.hpp"

#include <filesystem>

#include "app/render.hpp"
#include "cli/input.hpp"
#include "model/unicode.hpp"
#include "read/style.hpp"

namespace pivotrace {

std::string extension_of(const std::string& path) {
  const std::string extension = folded(std::filesystem::path(path).extension().string());
  return extension.empty() ? "" : extension.substr(1);
}

std::optional<Format> format_of_file(const std::string& path) {
  const std::string extension = extension_of(path);
  if (extension == "md") return Format::Markdown;
  if (extension == "tex") return Format::Latex;
  if (extension == "htm") return Format::Html;
  if (extension == "txt") return Format::Text;
  return spelled<Format>(extension);
}

Style style_named(const std::string& name, std::vector<Notice>& notes) {
  if (const std::optional<Style> style = built_in_style(folded(name))) return *style;
  const bool is_path =
      name.find_first_of("./") != std::string::npos || std::filesystem::exists(name);
  if (!is_path) return style_from(name);
  const std::size_t limit = ReadOptions().max_bytes;
  const Source source(read_input(name, limit), name, limit);
  notes = source.notes();
  return read_style(source);
}

}  // namespace pivotrace
