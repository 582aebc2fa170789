#include "read/typed/glyphs.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>

#include "model/unicode.hpp"

namespace pivotrace {
namespace {

struct Replacement {
  std::u32string_view any_of;
  std::u32string_view plain;
};

// U+F0xx are the Symbol font's characters, which come out of PDF and Word files.
constexpr std::array<Replacement, 19> replacements{{{U"≤⩽≦\uF0A3", U"<="},
                                                    {U"≥⩾≧\uF0B3", U">="},
                                                    {U"≠", U"!="},
                                                    {U"−–—‐‑‒﹣\uF02D", U"-"},
                                                    {U"\uF02B", U"+"},
                                                    {U"\uF03D", U"="},
                                                    {U"×·⋅∗∙", U"*"},
                                                    {U"÷∕⁄", U"/"},
                                                    {U"⋯", U"..."},
                                                    {U"→⟶⇒➔⟹⇨➝↦\uF0AE", U"->"},
                                                    {U"。", U". "},
                                                    {U"、", U", "},
                                                    {U"\uFFFA\uFFFB\uFFFC", U"\uFFFD"},
                                                    {U"′’", U"'"},
                                                    {U"″", U"''"},
                                                    {U"•◦▪●‣\uF0B7", U"•"},
                                                    {U"⎧⎨⎩⎪⎫⎬⎭\uF8F1\uF8F2\uF8F3\uF8F4", U" "},
                                                    {U"∊", U"∈"},
                                                    {U"\t", U"  "}}};

/// Just past the closing quote of the name that opens at `open`, or 0 if it is no quoted name.
std::size_t quoted_name_end(std::string_view text, std::size_t open) {
  std::size_t at = open + 1;
  while ((at = text.find_first_of("\"\n", at)) != std::string_view::npos && text[at] == '"') {
    if (!text.substr(at + 1).starts_with('"')) return at + 1;
    at += 2;
  }
  return 0;
}

std::u32string decomposed(char32_t c) {
  constexpr std::size_t longest = 20;
  std::array<utf8proc_int32_t, longest> parts{};
  const utf8proc_ssize_t count = utf8proc_decompose_char(
      static_cast<utf8proc_int32_t>(c), parts.data(), longest,
      static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT), nullptr);
  std::u32string plain(parts.begin(),
                       parts.begin() + std::clamp<utf8proc_ssize_t>(count, 0, longest));
  std::ranges::replace(plain, U'−', U'-');
  return plain;
}

int decomposition_type(char32_t c) {
  return utf8proc_get_property(static_cast<utf8proc_int32_t>(c))->decomp_type;
}

/// Compatibility folding alone would turn x² into x2 and 3½ into 31/2, so those come first.
void put_folded(char32_t c, char32_t previous, Place place, Glyphs& out) {
  const int type = c == U'º' || c == U'ª' ? 0 : decomposition_type(c);
  if (type == 0) return out.put(c, place);
  const std::u32string plain = decomposed(c);
  const std::size_t slash = plain.find(U'⁄');
  if (slash != std::u32string::npos) {
    return out.put_fraction(plain.substr(0, slash), plain.substr(slash + 1), place);
  }
  if (type == UTF8PROC_DECOMP_TYPE_CIRCLE) return out.put(U" (" + plain + U") ", place);
  const bool starts_run = decomposition_type(previous) != type;
  if (starts_run && type == UTF8PROC_DECOMP_TYPE_SUB) out.put('_', place);
  if (starts_run && type == UTF8PROC_DECOMP_TYPE_SUPER) out.put('^', place);
  out.put(plain, place);
}

/// "31⁄2", with the fraction slash, is what some programs make of 3½.
bool is_flattened_fraction(const Glyphs& out, char32_t next) {
  const std::size_t n = out.size();
  return is_digit(out[n - 1]) && is_digit(out[n - 2]) && is_digit(next) && out[n - 1] < next;
}

void put_plain(char32_t c, char32_t previous, Place place, Glyphs& out) {
  const auto found = std::ranges::find_if(
      replacements, [&](const Replacement& each) { return is_one_of(c, each.any_of); });
  if (found == replacements.end()) return put_folded(c, previous, place, out);
  out.put(found->plain, place);
}

}  // namespace

void Glyphs::put_fraction(std::u32string_view top, std::u32string_view bottom, Place place) {
  std::size_t start = size();
  while ((*this)[start - 1] == ' ') --start;
  const std::size_t end = start;
  while (is_digit((*this)[start - 1])) --start;
  const bool mixed = start < end && !is_letter((*this)[start - 1]) && (*this)[start - 1] != '_';
  if (mixed) {
    text.resize(end);
    places.resize(end);
  }
  put(mixed ? ' ' : '(', place);
  put(top, place);
  put('/', place);
  put(bottom, place);
  if (!mixed) put(')', place);
}

Glyphs plain_glyphs(const Source& source, Deferred& deferred) {
  const std::string_view text = source.text();
  Glyphs out;
  out.text.reserve(text.size());
  out.places.reserve(text.size());
  char32_t previous = '\n';
  for (std::size_t at = 0; at < text.size();) {
    const Place place = at;
    const char32_t c = next_code_point(text, at);
    const std::size_t end = c == '"' && previous != '\\' ? quoted_name_end(text, place) : 0;
    // A whole line in quotes, as a spreadsheet saves one with a comma, is no quoted name.
    const auto ends_line = [&](std::size_t i) { return i == text.size() || text[i] == '\n'; };
    const bool quotes_line =
        end != 0 ? previous == '\n' && ends_line(end) : c == '"' && ends_line(at);
    if (quotes_line) {
      out.put(' ', place);
    } else if (end != 0) {
      out.put(quoted_name, place);
      at = end;
    } else if (c == '\n' || (c >= ' ' && c <= '~')) {
      out.put(c, place);
    } else if (c == U'⁄' && at < text.size() &&
               is_flattened_fraction(out, static_cast<char32_t>(text[at]))) {
      deferred.error(place, {"typed.fraction-or-mixed-number"});
      out.put(trouble_mark, place);
    } else {
      put_plain(c, previous, place, out);
    }
    previous = c;
  }
  return out;
}

std::string quoted_name_at(const Source& source, Place place) {
  const std::size_t end = quoted_name_end(source.text(), place);
  std::string name;
  for (std::size_t at = place + 1; at + 1 < end; ++at) {
    name += source.text()[at];
    if (name.back() == '"') ++at;
  }
  return name;
}

}  // namespace pivotrace
