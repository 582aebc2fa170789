#include "api/base64.hpp"

#include <array>

namespace pivotrace {
namespace {

constexpr std::string_view base64_digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

}  // namespace

std::string in_base64(std::string_view bytes) {
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::string_view three = bytes.substr(at, 3);
    std::size_t bits = 0;
    for (std::size_t k = 0; k < 3; ++k)
      bits = bits << 8U | (k < three.size() ? static_cast<unsigned char>(three[k]) : 0U);
    for (std::size_t k = 0; k < 4; ++k)
      text += k <= three.size() ? base64_digits[bits >> (18 - 6 * k) & 63U] : '=';
  }
  return text;
}

std::optional<std::string> from_base64(std::string_view text) {
  std::array<std::optional<unsigned>, 256> values{};
  for (unsigned k = 0; k < base64_digits.size(); ++k)
    values.at(static_cast<unsigned char>(base64_digits[k])) = k;
  std::string bytes;
  unsigned bits = 0;
  unsigned count = 0;  // Of the bits that are not in a byte yet.
  for (const char c : text.substr(0, text.find_last_not_of("=\r\n") + 1)) {
    if (c == '\r' || c == '\n') continue;
    const std::optional<unsigned> value = values.at(static_cast<unsigned char>(c));
    if (!value) return std::nullopt;
    bits = bits << 6U | *value;
    count += 6;
    if (count < 8) continue;
    count -= 8;
    bytes += static_cast<char>(bits >> count & 255U);
  }
  return count == 6 ? std::nullopt : std::optional(std::move(bytes));
}

}  // namespace pivotrace
