#include "check/closer.hpp"

#include <algorithm>
#include <functional>

#include "check/answer/answer.hpp"
#include "check/answer/conclusion.hpp"
#include "check/answer/lone_answer.hpp"
#include "check/diagnose/unread.hpp"
#include "read/work/mentions.hpp"

namespace pivotrace {
namespace {

class Closer {
 public:
  Closer(const Followed& followed, Marks& marks)
      : paper_(followed.paper),
        tables_(followed.paper.work.tables),
        account_(followed.account),
        setting_(followed.setting),
        known_(followed.known),
        log_(followed.log),
        marks_(marks) {}

  void conclude(const Attempt& attempt, std::size_t end) {
    const std::size_t begin = std::min(tables_[attempt.links.back().table].end, end);
    const std::span<const FlatLine> after =
        std::span(paper_.work.lines).subspan(begin, end - begin);
    if (const std::size_t count = as_long_as_a_conclusion(after).size(); count < after.size()) {
      end = begin + count;
      const Place cut = after[count].place;
      // One long line may begin with the answer.
      if (as_long_as_a_conclusion(after.subspan(count, 1)).empty())
        return marks_.unchecked.push_back(
            doubt_about(paper_.manuscript, cut, cut, {"too-much-text"}));
      marks_.notes.push_back({"text-after", {{"where", paper_.manuscript.where(cut)}}});
    }
    auto [link, lines] = closing_of(attempt, end);
    Stage stage = attempt.stage_of(*link);
    const bool is_clean = attempt.findings.empty();
    const bool is_finished = attempt.is_finished();
    // What could not be read may be the rest of the work.
    if (!is_finished && !marks_.unchecked.empty()) return;

    if (!is_finished && is_clean)
      log_ = follow_log(paper_.exercise, stage, lines, paper_.work.decimal_comma);
    if (log_.pivots > 0) {
      stage.progress = &log_.reached;
      known_.add(log_.reached.own);
      lines.erase(lines.begin(), lines.begin() + static_cast<std::ptrdiff_t>(log_.end));
      marks_.extent.is_followed = false;
      marks_.notes.push_back({"pivots-listed", {{"count", log_.pivots}}});
    }
    const auto picture = std::ranges::find(lines, FlatLine::Kind::Picture, &FlatLine::kind);
    if (!is_finished && log_.pivots == 0 && picture != lines.end())
      return marks_.unchecked.push_back(
          doubt_about(paper_.manuscript, picture->place, picture->place, {"picture"}));

    if (auto doubt = is_finished ? std::nullopt
                                 : unread_working(lines, *stage.system->form, paper_.manuscript))
      return marks_.unchecked.push_back(std::move(*doubt));

    const Closing closing{paper_.exercise, paper_.manuscript, lines, paper_.work.decimal_comma,
                          known_};
    marks_.extent.may_give_more = true;  // Until the conclusion has been judged.
    if (setting_.route == Route::Dual && is_finished &&
        (!is_clean || answers_the_primal(closing, stage)))
      return;
    if (setting_.route == Route::Rescaled && is_finished && is_clean)
      return scale_back(closing, stage);
    std::optional<Finding> finding = judge_conclusion(
        closing, stage, {!is_clean, !is_finished && reads_off_each_tableau(attempt)}, marks_);
    if (is_clean && finding && log_.pivots == 0) finding = attempt.root_of(*finding);
    if (finding && finding->kind == Finding::Kind::Conclusion && may_be_of_other_work(attempt))
      return marks_.unchecked.push_back({finding->where, finding->where, {"unclear-answer"}});
    if (finding && !attempt.is_reversed()) marks_.findings.push_back(std::move(*finding));
  }

 private:
  /// The lines after a tableau, without the tables that have been accounted for.
  [[nodiscard]] std::vector<FlatLine> text_after(const Link& link, std::size_t end) const {
    const std::size_t begin = tables_[link.table].end;
    std::vector<FlatLine> lines =
        joined_lines(std::span(paper_.work.lines).subspan(begin, std::max(begin, end) - begin), {});
    for (std::size_t i = link.table + 1; i < tables_.size(); ++i) {
      if (account_.tables[i].role == Reckoning::Role::LeftOver ||
          (tables_[i].rows.size() == 1 && tables_[i].header.empty()))
        continue;
      for (std::size_t line = std::max(begin, tables_[i].begin);
           line < std::min(end, tables_[i].end); ++line)
        lines[line - begin].text.clear();
    }
    return lines;
  }

  /// The last tableau may be shown again after the answer, or lead on to another optimum. Then the
  /// conclusion stands under an earlier one.
  [[nodiscard]] std::pair<const Link*, std::vector<FlatLine>> closing_of(const Attempt& attempt,
                                                                         std::size_t end) const {
    const Link* last = &attempt.links.back();
    std::vector<FlatLine> lines = text_after(*last, end);
    const auto says_something = [&](const std::vector<FlatLine>& text) {
      return !answers_in(claims_about(paper_.exercise.problem, text, paper_.work.decimal_comma),
                         paper_.exercise.problem)
                  .front()
                  .empty();
    };
    const std::optional<Ended> ended = attempt.ending_at(*last);
    for (const Link* link = last;
         ended && setting_.answer.empty() && link != attempt.links.data() &&
         attempt.ending_at(link[-1]) == ended;
         --link) {
      if (link == last && says_something(lines)) break;
      std::vector<FlatLine> earlier = text_after(link[-1], tables_[link->table].begin);
      earlier.resize(as_long_as_a_conclusion(earlier).size());
      if (says_something(earlier)) return {link - 1, std::move(earlier)};
    }
    return {last, joined_lines(lines, setting_.answer)};
  }

  /// One who reads off the solution under every tableau claims nothing by doing so under the last.
  [[nodiscard]] bool reads_off_each_tableau(const Attempt& attempt) const {
    if (attempt.links.size() < 2 || attempt.last().table->table->has_terms()) return false;
    const Problem& problem = paper_.exercise.problem;
    const auto lines = as_long_as_a_conclusion(
        paper_.between(attempt.links.front().table, attempt.links.back().table));
    return answers_in(claims_about(problem, lines, paper_.work.decimal_comma), problem)
        .front()
        .objective.has_value();
  }

  /// Once the problem is solved, a lone tableau may be quoted for a changed problem. So may one
  /// with a row too many.
  [[nodiscard]] bool may_be_of_other_work(const Attempt& attempt) const {
    const auto is_odd_row = [](const Doubt& doubt) { return doubt.why.code == "odd-row"; };
    return (!attempt.has_pivoted &&
            std::any_of(account_.attempts.data(), &attempt, std::mem_fn(&Attempt::is_finished))) ||
           std::ranges::any_of(marks_.unchecked, is_odd_row);
  }

  /// The value may be given in the units of the tableaux, in those of the problem, or in both. Only
  /// the second can be passed.
  void scale_back(const Closing& closing, const Stage& stage) {
    const auto* optimal = std::get_if<Optimal>(&setting_.set.outcome);
    if (optimal != nullptr) known_.add(optimal->values, setting_.set.problem);
    if (answers_the_primal(closing, stage)) return;
    const std::vector<Mention> numbers = mentions_in(closing.lines, closing.decimal_comma);
    if (!numbers.empty())
      marks_.unchecked.push_back(doubt_about(paper_.manuscript, numbers.front().place,
                                             numbers.back().place, {"unclear-units"}));
  }

  /// Under the tableaux of the dual, the answer is that of the problem that was set, unless the
  /// dual's variables have the same names. Returns whether it has been judged so.
  bool answers_the_primal(const Closing& closing, const Stage& stage) {
    const Closing primal{setting_.set, paper_.manuscript, closing.lines, closing.decimal_comma,
                         known_};
    Marks marks;
    if (!judge_lone_answer(primal, marks)) return false;
    const auto is_dual_variable = [&](const Variable& variable) {
      const std::optional<Column> column = stage.system->named(variable.name);
      return column && stage.system->form->is_stated(*column);
    };
    const bool is_optimal = std::holds_alternative<Optimal>(setting_.set.outcome);
    const bool has_tuple = !read_claims(closing.lines, closing.decimal_comma).tuples.empty();
    if (marks.grade() != Grade::Correct &&
        (!is_optimal || has_tuple ||
         std::ranges::any_of(setting_.set.problem.variables, is_dual_variable)))
      return false;
    marks_.extent.gives_point = marks.extent.gives_point;
    marks_.extent.gives_value = marks.extent.gives_value;
    for (Finding& finding : marks.findings) marks_.findings.push_back(std::move(finding));
    for (Doubt& doubt : marks.unchecked) marks_.unchecked.push_back(std::move(doubt));
    for (Remark& note : marks.notes) marks_.notes.push_back(std::move(note));
    for (Remark& read : marks.reading) marks_.reading.push_back(std::move(read));
    return true;
  }

  const Paper& paper_;
  const std::vector<WorkTable>& tables_;
  const Account& account_;
  const MarkerSetting& setting_;
  KnownNumbers& known_;
  PivotLog& log_;
  Marks& marks_;
};

}  // namespace

void conclude(const Followed& followed, const Attempt& attempt, std::size_t end, Marks& marks) {
  Closer(followed, marks).conclude(attempt, end);
}

}  // namespace pivotrace
