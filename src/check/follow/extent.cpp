#include "check/follow/extent.hpp"

#include <set>

#include "simplex/moves.hpp"

namespace pivotrace {
namespace {

std::optional<Method> method_of(const Attempt& attempt) {
  for (const Link& link : attempt.links) {
    const Progress& progress = link.fit->comparison.after;
    if (link.system->auxiliary) return Method::Auxiliary;
    if (progress.find(Aim::BigM) != nullptr) return Method::BigM;
    if (progress.find(Aim::PhaseOne) != nullptr) return Method::TwoPhase;
  }
  const Tableau first = priced(attempt.links.front().fit->comparison.after.own);
  if (negative_rows(first).empty()) return std::nullopt;
  return possible_entering(first).empty() ? Method::Dual : Method::NoArtificials;
}

/// After a mistake, a return to an earlier basis is a fresh start, and no further pivot.
bool goes_back(const Attempt& attempt) {
  std::set<std::set<Column>> bases;
  for (const Link& link : attempt.links) {
    const auto& basis = link.fit->comparison.after.own.basis;
    if (!bases.emplace(basis.begin(), basis.end()).second && !link.fit->comparison.move.empty())
      return true;
  }
  return false;
}

}  // namespace

void measure_steps(const Attempt& attempt, std::size_t before, WorkExtent& extent) {
  extent.has_start = !attempt.starts_later;
  for (const Link& link : attempt.links) {
    const Move& move = link.fit->comparison.move;
    if (move.empty() || &link == attempt.links.data()) continue;
    extent.pivots.push_back(before + link.number);
    extent.skipped_pivots += move.size() - 1;
  }
  extent.is_finished = extent.is_finished || attempt.is_finished();
  extent.is_followed = extent.is_followed && !attempt.is_reversed() &&
                       (attempt.findings.empty() || !goes_back(attempt));
  extent.method = method_of(attempt);
  const Stage last = attempt.last();
  const Tableau own = priced(last.progress->own);
  for (const StandardRow& row : last.system->form->rows) {
    if (row.slack && row.constraint)
      extent.prices.emplace_back(abs(own.objective.entries[*row.slack]));
  }
}

}  // namespace pivotrace
