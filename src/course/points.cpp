#include "course/points.hpp"

#include <fmt/core.h>

#include "import/none.hpp"
#include "import/source.hpp"
#include "model/unicode.hpp"

namespace pivotrace {
namespace {

mpz_class hundredths_in(const Rational& points) {
  const Rational raised = 100 * points + Rational(1, 2);
  return raised.get_num() / raised.get_den();
}

}  // namespace

Rational to_hundredths(const Rational& points) { return Rational(hundredths_in(points)) / 100; }

std::string points_text(const Rational& points) {
  std::string text = fmt::format("{:0>3}", hundredths_in(points).get_str());
  text.insert(text.size() - 2, ".");
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

std::optional<Rational> points_in(std::string_view text) {
  constexpr std::size_t longest = 20;
  std::string digits(trimmed(text));
  const std::size_t mark = digits.find_first_of(".,");
  const std::size_t places = mark == none ? 0 : digits.size() - mark - 1;
  if (mark != none) digits.erase(mark, 1);
  if (digits.empty() || digits.size() > longest || digits.find_first_not_of(decimal_digits) != none)
    return std::nullopt;
  return Rational(digits, 10) / Rational('1' + std::string(places, '0'), 10);
}

}  // namespace pivotrace
