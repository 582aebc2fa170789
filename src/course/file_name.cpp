#include "course/file_name.hpp"

#include <fmt/core.h>

#include "exercise/variants.hpp"
#include "import/source.hpp"
#include "model/unicode.hpp"

namespace pivotrace {
namespace {

std::string percent_escaped(std::string_view bytes) {
  std::string out;
  for (const char c : bytes) out += fmt::format("%{:02X}", static_cast<unsigned char>(c));
  return out;
}

/// Windows takes these for devices, whatever their extension.
bool is_reserved(const std::string& id) {
  std::string stem = folded(id.substr(0, id.find('.')));
  if (stem.size() == 4 && is_digit(stem.back())) stem.back() = '#';
  return is_among(stem, "con prn aux nul com# lpt#");
}

}  // namespace

std::string file_name_for(const std::string& id) {
  constexpr std::size_t longest = 180;
  std::string name;
  for (std::size_t at = 0; at < id.size();) {
    if (name.size() > longest) return fmt::format("{}~{:x}", name, seed_from(id));
    const std::size_t start = at;
    const char32_t c = next_code_point(id, at);
    const bool is_inner_mark = start > 0 &&
                               std::u32string_view(U"-+@. ").find(c) != std::u32string_view::npos &&
                               (c != '.' || id[start - 1] != '.');
    const std::string_view bytes = std::string_view(id).substr(start, at - start);
    name += (in_name(c) || is_inner_mark) && (start > 0 || !is_reserved(id))
                ? std::string(bytes)
                : percent_escaped(bytes);
  }
  return name;
}

std::string in_a_link(const std::string& file_name) {
  std::string link;
  for (const char c : file_name)
    link += c == '%' || c == ' ' ? percent_escaped({&c, 1}) : std::string(1, c);
  return link;
}

}  // namespace pivotrace
