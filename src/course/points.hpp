// Points are exact, and are kept to hundredths.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "pivotrace/problem.hpp"

namespace pivotrace {

/// A half goes up.
Rational to_hundredths(const Rational& points);

/// "7", "7.5" or "6.67".
std::string points_text(const Rational& points);

/// From "7", "7.5" or "7,5". Empty for anything else.
std::optional<Rational> points_in(std::string_view text);

}  // namespace pivotrace
