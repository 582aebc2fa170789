#include "read/typed/restrictions.hpp"

#include <fmt/core.h>

namespace pivotrace {

Restrictions::Stated& Restrictions::stated(std::size_t variable) {
  if (variable >= stated_.size()) stated_.resize(variable + 1);
  return stated_[variable];
}

bool Restrictions::is_sign(const Comparison& comparison) {
  return comparison.infinite != 0 ||
         (comparison.value == 0 && comparison.relation != Relation::Equal);
}

void Restrictions::add_bound(std::size_t variable, const Comparison& comparison) {
  Stated& said = stated(variable);
  const auto& [relation, value, infinite, place] = comparison;
  if (infinite != 0) {
    if (relation != (infinite < 0 ? Relation::GreaterEqual : Relation::LessEqual)) {
      source_.fail(place, "no number meets this bound",
                   "write -inf as a lower bound, or inf as an upper bound");
    }
    if (infinite < 0) said.free = place;
    return;
  }
  // Every bound that is stated holds, so of two the tighter counts.
  if (relation != Relation::LessEqual && (!said.lower || value > *said.lower)) said.lower = value;
  if (relation != Relation::GreaterEqual && (!said.upper || value < *said.upper)) {
    said.upper = value;
    said.upper_place = place;
  }
  if (relation == Relation::GreaterEqual && value == 0) said.sign = place;
}

void Restrictions::add_domain(std::size_t variable, const Token& domain) {
  if (domain.is(Token::Kind::NonNegative, Token::Kind::Binary))
    add_bound(variable, {Relation::GreaterEqual, 0, 0, domain.place});
  if (domain.is(Token::Kind::NonPositive))
    add_bound(variable, {Relation::LessEqual, 0, 0, domain.place});
  if (domain.is(Token::Kind::Binary))
    add_bound(variable, {Relation::LessEqual, 1, 0, domain.place});
  Stated& said = stated(variable);
  if (domain.is(Token::Kind::Free)) said.free = domain.place;
  said.real = said.real || domain.is(Token::Kind::Real);
  said.integer = said.integer || domain.is(Token::Kind::Integer, Token::Kind::Binary);
}

bool Restrictions::replace_assumed_bound(std::size_t variable, const std::string& name,
                                         const Comparison& comparison) {
  if (comparison.relation != Relation::GreaterEqual || comparison.value >= 0 ||
      stated(variable).lower) {
    return false;
  }
  add_bound(variable, comparison);
  source_.note(comparison.place,
               fmt::format("{0} >= {1} is read as the lower bound of {0}, in place of 0", name,
                           comparison.value.get_str()));
  return true;
}

void Restrictions::apply(std::size_t index, Variable& variable) {
  const Stated& said = stated(index);
  if (said.free && said.sign) {
    source_.fail(std::max(*said.free, *said.sign),
                 fmt::format("{} is said to be both free and non-negative", variable.name),
                 fmt::format("remove this or what line {} says of it",
                             source_.line_number(std::min(*said.free, *said.sign))));
  }
  variable.integer = said.integer;
  variable.upper = said.upper;
  variable.lower = said.lower;
  if (said.lower || said.free || said.real || said.upper == 0) return;
  variable.lower = 0;
  variable.sign_assumed = true;
  if (said.upper && *said.upper < 0) {
    source_.note(said.upper_place,
                 fmt::format("{0} keeps its lower bound 0; for none, write -inf <= {0} <= {1}",
                             variable.name, said.upper->get_str()));
  }
}

}  // namespace pivotrace
