#include "check/marker.hpp"

#include <algorithm>

#include "check/closer.hpp"
#include "check/diagnose/margins.hpp"
#include "check/diagnose/read_offs.hpp"
#include "check/diagnose/unread.hpp"
#include "check/follow/extent.hpp"
#include "check/follow/leftovers.hpp"
#include "check/follow/tight_fit.hpp"
#include "check/other_answers.hpp"
#include "read/work/sections.hpp"
#include "simplex/moves.hpp"

namespace pivotrace {
namespace {

bool has_an_equation(const FlatLine& line) { return line.text.find('=') != std::string::npos; }

class Marker {
 public:
  Marker(const Paper& paper, const Account& account, const MarkerSetting& setting)
      : paper_(paper),
        tables_(paper.work.tables),
        account_(account),
        setting_(setting),
        known_(paper.exercise.problem, *account.attempts[0].last().system->form),
        marks_{paper.manuscript.name()} {
    for (const Attempt& attempt : account.attempts) {
      for (const Link& link : attempt.links) {
        if (link.system->form == account.attempts[0].last().system->form)
          known_.add(link.fit->comparison.after.own);
      }
    }
  }

  MarkedPart mark() {
    if (setting_.route == Route::Dual) marks_.reading.push_back({"read-dual"});
    if (setting_.route == Route::Recombined) marks_.reading.push_back({"read-recombined"});
    if (setting_.route == Route::Rescaled) marks_.reading.push_back({"read-rescaled"});
    const std::vector<std::size_t> ends = settle_leftovers(paper_, account_, known_, marks_);
    const Followed followed{paper_, account_, setting_, known_, log_};
    std::size_t closing_doubts = 0;
    const bool is_any_finished = std::ranges::any_of(account_.attempts, &Attempt::is_finished);
    const Attempt& main = is_any_finished
                              ? *std::ranges::find_if(account_.attempts, &Attempt::is_finished)
                              : account_.attempts.back();
    for (std::size_t k = 0; k < account_.attempts.size(); ++k) {
      const Attempt& attempt = account_.attempts[k];
      if (&attempt == &main) measure_steps(attempt, marks_.tableaux, marks_.extent);
      const std::size_t first_finding = marks_.findings.size();
      add_steps(k);
      const bool is_last = k + 1 == account_.attempts.size();
      const std::size_t doubts = marks_.unchecked.size();
      if (is_any_finished ? attempt.is_finished() : is_last)
        conclude(followed, attempt, ends[k], marks_);
      if (attempt.is_finished()) closing_doubts += marks_.unchecked.size() - doubts;
      if (k > 0)
        marks_.notes.push_back({attempt.is_branch ? "another-path" : "fresh-start",
                                {{"where", attempt.stage_of(attempt.links[0]).where()}}});
      for (std::size_t i = first_finding; i < marks_.findings.size(); ++i)
        marks_.findings[i].tableau += marks_.findings[i].tableau > 0 ? marks_.tableaux : 0;
      marks_.tableaux += attempt.count;
    }
    if (marks_.grade() == Grade::Correct) {
      doubt_other_answers(followed, ends.back(), marks_);
      closing_doubts = marks_.unchecked.size();
    }
    if (!marks_.unchecked.empty())
      std::erase_if(marks_.findings, [](const Finding& finding) {
        return finding.kind == Finding::Kind::StoppedEarly;
      });
    if (account_.attempts.size() > 1 && (!marks_.findings.empty() || main.is_branch))
      marks_.extent.is_followed = false;
    doubt_a_lone_start();
    note_working_before();
    if (has_text_between_) marks_.reading.push_back({"read-text-between"});
    std::ranges::stable_sort(marks_.unchecked, {},
                             [](const Doubt& doubt) { return doubt.first.line; });
    mark_steps(marks_);
    const std::vector<FlatLine>& lines = paper_.work.lines;
    return {std::move(marks_), tables_[account_.attempts[0].links[0].table].place(),
            ends.back() < lines.size() ? lines[ends.back()].place : lines.back().place + 1, false,
            closing_doubts};
  }

 private:
  /// If the next tableau cannot be read, the first may differ from the problem only as it was read,
  /// or be that of another.
  void doubt_a_lone_start() {
    const auto is_unread = [](const Doubt& doubt) { return !doubt.why.code.starts_with("odd-"); };
    const std::vector<Link>& links = account_.attempts[0].links;
    const auto follows_closely = [&](const Link& link) {
      return !link.fit->comparison.move.empty() && link.fit->comparison.cost < 2 * mistake_cost &&
             !first_break(paper_.between(links[0].table, link.table), false);
    };
    const bool is_borne_out = account_.attempts[0].last().system->has_header
                                  ? std::ranges::any_of(account_.attempts, &Attempt::has_pivoted)
                                  : std::ranges::any_of(links, follows_closely);
    if (!has_wrong_setup(marks_) || is_borne_out ||
        std::ranges::none_of(marks_.unchecked, is_unread))
      return;
    const WorkTable& first = tables_[links[0].table];
    marks_.unchecked.insert(
        marks_.unchecked.begin(),
        doubt_about(paper_.manuscript, first.place(), first.rows.back().place, {"start-differs"}));
    marks_.findings.clear();
    marks_.steps.clear();
  }

  /// The problem may have been solved in another way first, such as by a graph.
  void note_working_before() {
    constexpr std::size_t fewest_lines_of_working = 20;
    const std::size_t first = account_.attempts[0].links[0].table;
    const auto lines =
        under_last_question(std::span(paper_.work.lines).first(tables_[first].begin));
    if (lines.size() > fewest_lines_of_working &&
        unread_working(lines, *account_.attempts[0].last().system->form, paper_.manuscript))
      marks_.notes.push_back({"working-before"});
  }

  void check_text_under(const Attempt& attempt, std::vector<Link>::const_iterator link,
                        const Stage& before) {
    if (link + 1 == attempt.links.end() || link[1].system != link->system) return;
    const auto text = as_long_as_a_conclusion(paper_.between(link->table, link->table + 1));
    const auto next = std::find_if(link + 1, attempt.links.end() - 1, [](const Link& each) {
      return !each.fit->comparison.move.empty();
    });
    has_text_between_ = has_text_between_ || std::ranges::any_of(text, has_an_equation);
    if (auto doubt = odd_read_off(attempt.stage_of(*link), before, attempt.stage_of(*next), text,
                                  paper_.work.decimal_comma))
      marks_.unchecked.push_back(std::move(*doubt));
  }

  /// Whether the pivot is only inferred, across a tableau that was not read. That one may be a
  /// fresh start or a further step, so only a negative value would prove a wrong choice.
  [[nodiscard]] bool is_guessed_choice(const Finding& finding, const Attempt& attempt) const {
    const auto link = std::ranges::find(attempt.links, finding.tableau, &Link::number);
    const bool is_choice =
        finding.kind == Finding::Kind::Entering || finding.kind == Finding::Kind::Leaving;
    if (!is_choice || marks_.unchecked.empty() || attempt.links.end() - link < 2 ||
        !negative_rows(link[1].fit->comparison.after.own).empty())
      return false;
    const Likeness likeness = likeness_after(attempt.stage_of(*link));
    for (std::size_t i = link->table + 1; i < link[1].table; ++i) {
      if (account_.tables[i].role == Reckoning::Role::LeftOver &&
          likeness.could_be_tableau(tables_[i]))
        return true;
    }
    return false;
  }

  void add_steps(std::size_t k) {
    const Attempt& attempt = account_.attempts[k];
    std::vector<Finding> findings = attempt.findings;
    std::erase_if(findings, [&](const Finding& each) { return is_guessed_choice(each, attempt); });
    for (std::size_t i = 0; i < tables_.size(); ++i) {
      const Reckoning& table = account_.tables[i];
      if (table.attempt != k || table.number == 0) continue;
      MarkedStep& step = marks_.steps.emplace_back(
          MarkedStep{marks_.tableaux + table.number, paper_.manuscript.where(tables_[i].place())});
      const auto link = std::ranges::find(attempt.links, i, &Link::table);
      if (link == attempt.links.end()) continue;
      const Stage stage = attempt.stage_of(*link);
      if (setting_.keeps_tables) step.table = stage.as_written();
      // After a slip, a ratio may be that of the right numbers or of the wrong ones.
      if (stage.progress->slipped) continue;
      const Stage before = attempt.stage_of(link == attempt.links.begin() ? *link : link[-1]);
      const Stage after = attempt.stage_of(link + 1 == attempt.links.end() ? *link : link[1]);
      if (findings.empty() || findings[0].tableau > stage.number)
        check_text_under(attempt, link, before);
      std::optional<OddMargin> odd = unexplained_margin(stage, before, after, known_);
      // Where the wrong row has left, a wrong ratio is the cause and no second mistake.
      if (!odd || std::ranges::count(findings, stage.number, &Finding::tableau) > 0) continue;
      odd->wrong_ratio ? findings.push_back(std::move(*odd->wrong_ratio))
                       : marks_.unchecked.push_back(std::move(odd->doubt));
    }
    std::ranges::stable_sort(findings, {}, &Finding::tableau);
    marks_.findings.insert(marks_.findings.end(), findings.begin(), findings.end());
    marks_.notes.insert(marks_.notes.end(), attempt.notes.begin(), attempt.notes.end());
    marks_.reading.insert(marks_.reading.end(), attempt.reading.begin(), attempt.reading.end());
  }

  const Paper& paper_;
  const std::vector<WorkTable>& tables_;
  const Account& account_;
  const MarkerSetting& setting_;
  KnownNumbers known_;
  Marks marks_;
  bool has_text_between_ = false;
  PivotLog log_;  ///< `known_` points into it.
};

}  // namespace

MarkedPart marks_of_account(const Paper& paper, const Account& account,
                            const MarkerSetting& setting) {
  return Marker(paper, account, setting).mark();
}

void mark_steps(Marks& marks) {
  bool is_after_mistake = false;
  for (MarkedStep& step : marks.steps) {
    const bool is_wrong = std::ranges::any_of(marks.findings, [&](const Finding& finding) {
      return finding.tableau == step.tableau && finding.kind < Finding::Kind::StoppedEarly;
    });
    if (is_after_mistake) step.mark = MarkedStep::Mark::Follows;
    if (is_wrong) step.mark = MarkedStep::Mark::Wrong;
    is_after_mistake = is_after_mistake || is_wrong;
  }
}

std::vector<FlatLine> joined_lines(std::span<const FlatLine> first,
                                   std::span<const FlatLine> second) {
  std::vector<FlatLine> lines(first.begin(), first.end());
  lines.insert(lines.end(), second.begin(), second.end());
  return lines;
}

}  // namespace pivotrace
