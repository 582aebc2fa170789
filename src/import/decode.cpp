#include "import/decode.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "import/encodings.hpp"
#include "import/source.hpp"
#include "model/notice.hpp"
#include "model/unicode.hpp"

namespace pivotrace {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view bytes;
  const char* meaning;  ///< An encoding, or the code of a refusal.
};

// UTF-32LE stands before UTF-16LE, whose mark begins it.
constexpr std::array<Signature, 5> byte_order_marks{{{"\xEF\xBB\xBF"sv, "UTF-8"},
                                                     {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                     {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                     {"\xFF\xFE"sv, "UTF-16LE"},
                                                     {"\xFE\xFF"sv, "UTF-16BE"}}};

constexpr std::array<Signature, 5> not_text{{{"PK\3\4"sv, "text.is-zip"},
                                             {"\xD0\xCF\x11\xE0"sv, "text.is-office"},
                                             {"%PDF-"sv, "text.is-pdf"},
                                             {R"({\rtf)"sv, "text.is-rtf"},
                                             {"\x1F\x8B"sv, "text.is-gzip"}}};

/// UTF-16 with no mark gives itself away by the zero byte in each ASCII character.
const char* unmarked_encoding(std::string_view bytes) {
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < bytes.size(); ++i) zeros.at(i % 2) += bytes[i] == '\0' ? 1 : 0;
  if (4 * zeros[1] > bytes.size()) return "UTF-16LE";
  return 4 * zeros[0] > bytes.size() ? "UTF-16BE" : "UTF-8";
}

bool ends_line(char32_t c) { return U"\r\v\f\u0085\u2028\u2029"sv.find(c) != std::string::npos; }

bool is_odd_space(char32_t c) {
  return c == U'\u00A0' || c == U'\u202F' || c == U'\u3000' || (c >= U'\u2000' && c <= U'\u200A');
}

bool is_invisible(char32_t c) {
  return c == U'\uFEFF' || c == U'\u00AD' || c == U'\x1A' || (c >= U'\u200B' && c <= U'\u200F') ||
         (c >= U'\u202A' && c <= U'\u202E') || (c >= U'\u2060' && c <= U'\u2069');
}

[[noreturn]] void refuse(const std::string& name, std::string_view read_so_far, Remark what) {
  const std::string_view line = read_so_far.substr(read_so_far.rfind('\n') + 1);
  const auto lines_before = static_cast<std::size_t>(std::ranges::count(read_so_far, '\n'));
  throw Refusal({std::move(what),
                 {"text.save-as-utf8"},
                 name,
                 {lines_before + 1, code_points(line).size() + 1}});
}

}  // namespace

std::string tidied(std::string_view text) {
  std::string out;
  out.reserve(text.size());
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at;
    while (at < text.size() && ((text[at] >= ' ' && text[at] <= '~') || text[at] == '\n')) ++at;
    if (at > start) {
      out += text.substr(start, at - start);
      continue;
    }
    const char32_t c = next_code_point(text, at);
    if (ends_line(c)) {
      if (c != '\r' || !text.substr(at).starts_with('\n')) out += '\n';
    } else if (is_odd_space(c)) {
      out += ' ';
    } else if (!is_invisible(c)) {
      out += text.substr(start, at - start);
    }
  }
  return out;
}

Decoded decode(std::string_view bytes, const std::string& name, const std::string& stated) {
  for (const Signature& signature : not_text) {
    if (bytes.starts_with(signature.bytes)) refuse(name, "", {signature.meaning});
  }
  // LINGO ends its files with a zero byte.
  if (bytes.size() > 4 && bytes.find('\0') == bytes.size() - 1) bytes.remove_suffix(1);
  const auto is_ascii = [](char c) { return c != '\0' && static_cast<unsigned char>(c) < 0x80; };
  if (stated.empty() && std::ranges::all_of(bytes, is_ascii)) return {tidied(bytes)};

  const auto mark = std::ranges::find_if(
      byte_order_marks, [&](const Signature& each) { return bytes.starts_with(each.bytes); });
  const bool marked = mark != byte_order_marks.end();
  std::string encoding = marked           ? mark->meaning
                         : stated.empty() ? unmarked_encoding(bytes)
                                          : stated;
  const auto convert = [&] {
    if (std::optional<Converted> result = converted(bytes, encoding)) return std::move(*result);
    throw Refusal({.what = {"text.unknown-encoding", {{"encoding", shortened(encoding)}}},
                   .file = "--encoding"});
  };
  Converted result = convert();
  const bool guessed = !result.whole && !marked && stated.empty() && encoding == "UTF-8";
  if (guessed) {
    encoding = guess_encoding(bytes);
    result = convert();
  }
  if (!result.whole) {
    refuse(
        name, result.text,
        {guessed ? "text.in-neither-encoding" : "text.not-in-encoding", {{"encoding", encoding}}});
  }
  if (const std::size_t zero = result.text.find('\0'); zero != std::string::npos) {
    refuse(name, result.text.substr(0, zero), {"text.zero-byte"});
  }
  return {tidied(result.text), guessed ? encoding : ""};
}

}  // namespace pivotrace
