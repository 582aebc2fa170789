#include "check/answer/conclusion.hpp"

#include <algorithm>

#include "check/answer/answer.hpp"
#include "check/answer/read_off.hpp"
#include "check/answer/strays.hpp"
#include "check/diagnose/choices.hpp"
#include "check/diagnose/ending.hpp"
#include "check/fit/rows.hpp"
#include "model/unicode.hpp"
#include "read/work/mentions.hpp"
#include "read/work/prose.hpp"
#include "simplex/moves.hpp"

namespace pivotrace {
namespace {

using Kind = Finding::Kind;

class Concluder {
 public:
  Concluder(const Closing& closing, const Stage& stage, Manner manner, bool with_remarks,
            Marks& marks)
      : closing_(closing),
        problem_(closing.exercise.problem),
        stage_(stage),
        manner_(manner),
        marks_(marks),
        system_(*stage.system),
        claims_(claims_about(problem_, closing.lines, closing.decimal_comma, with_remarks)),
        own_(priced(stage.progress->own)),
        shows_(what_it_shows(stage, own_)) {
    // The student may call the variables by other names than the problem does.
    for (Assignment& each : claims_.assignments) {
      const std::optional<Column> column = system_.named(each.name);
      if (column && system_.form->is_stated(*column)) each.name = system_.form->names[*column];
      std::erase(each.name, '_');
    }
    if (!system_.named("x1") && !system_.named("x")) name_by_position(claims_, problem_);
    // Looser wording counts only for the answer's own names, and where there is an answer to give.
    std::erase_if(claims_.assignments, [&](const Assignment& each) {
      return each.is_worded && (shows_.ended != Ended::Optimal ||
                                answers_in({.assignments = {each}}, problem_).front().empty());
    });
    if (shows_.ended && !manner.has_mistake)
      strays_.emplace(closing, right_objectives(), own_.solution());
    if (strays_ && shows_.ended == Ended::Optimal && !with_remarks)
      strays_->name_the_value(claims_);
    // Halfway, these words are more likely to be about the basis, or about phase 1.
    const bool in_phase_one = deciding_row(stage).aim == Aim::PhaseOne && !shows_.improving;
    if (claims_.status == Ended::Infeasible && shows_.negative) claims_.status.reset();
    if (with_remarks && claims_.tuples.empty() && claims_.arguments.size() == 1)
      claims_.tuples = claims_.arguments;
    answers_ = answers_in(claims_, problem_);
    if (claims_.status == Ended::Optimal && in_phase_one && !answers_[0].objective &&
        (answers_[0].values.empty() || !shows_.ended))
      claims_.status.reset();
    claims_.says_basic = claims_.says_basic || (manner.reads_off_each_tableau && !claims_.status);
  }

  [[nodiscard]] bool has_values() const {
    return answers_[0].objective || !answers_[0].values.empty();
  }
  /// Where the only point that is given has one right value and one wrong, whatever its sentence
  /// seems to be about.
  [[nodiscard]] std::optional<Place> half_right_point() const {
    const Point right = system_.form->stated_point(own_.solution());
    const std::vector<std::optional<Numeral>>& given = answers_[0].values;
    bool has_right = false;
    const Numeral* wrong = nullptr;
    for (std::size_t j = 0; j < given.size() && answers_.size() == 1; ++j) {
      if (!given[j]) continue;
      const bool is_right = agreement(*given[j], {0, right[j]}, 0, true) != Agreement::No;
      has_right = has_right || (is_right && right[j] != 0);
      if (!is_right) wrong = &*given[j];
    }
    std::vector<Remark> ignored;
    if (!has_right || wrong == nullptr ||
        !judge_answer(closing_.exercise, {.values = given}, ignored))
      return std::nullopt;
    const auto gives_it = [&](const Assignment& each) { return each.value.value == wrong->value; };
    const auto found = std::ranges::find_if(claims_.assignments, gives_it);
    if (found == claims_.assignments.end()) return claims_.tuples.front().place;
    return found->is_worded ? std::nullopt : std::optional(found->place);
  }
  [[nodiscard]] bool has_whole_answer() const {
    return answers_in(without_asides(claims_), problem_).front().has_every_value();
  }
  [[nodiscard]] bool is_optimal() const { return shows_.ended == Ended::Optimal; }

  std::optional<Finding> judge() {
    const std::optional<Ended> said = said_ = what_is_said();
    if (!said && is_optimal()) return judge_values();
    if (!said) return manner_.has_mistake ? std::nullopt : std::optional(unfinished(false));

    const Progress& progress = *stage_.progress;
    const bool as_written = progress.slipped && what_it_shows(stage_, progress.own).ended == said;
    const bool as_rounded =
        progress.rounded && what_it_shows(stage_, *progress.rounded).ended == said;
    if (said == shows_.ended || as_written || as_rounded) {
      if (said == Ended::Optimal) return judge_values();
      if (strays_) strays_->report(claims_, marks_);
      is_borne_out_ = true;
      return std::nullopt;
    }
    if (manner_.has_mistake && (shows_.negative || is_true(*said) || !is_optimal()))
      return std::nullopt;
    return is_true(*said) ? unfinished(true) : wrongly_called(*said);
  }

  /// After judge() has found no wrong conclusion.
  void measure(WorkExtent& extent) {
    // A wrong pivot may leave a negative value, and then the student stops when no column improves.
    if (said_ == Ended::Optimal && manner_.has_mistake && shows_.negative &&
        possible_entering(deciding_tableau(stage_, own_)).empty()) {
      Marks ignored;
      extent.is_finished = true;
      is_borne_out_ =
          !judge_read_off(closing_, stage_, claims_, ignored) && ignored.unchecked.empty();
    }
    const bool counts = is_borne_out_ || (said_ && is_true(*said_));
    if (counts && said_.value_or(Ended::Optimal) != Ended::Optimal) {
      extent.gives_point = extent.gives_value = true;
    } else if (counts) {
      for (const Answer& answer : answers_)
        add_halves(answer, system_.form->stated_point(own_.solution()), extent);
      extent.gives_point = extent.gives_point || gives_point_with_slacks();
    }
    extent.may_give_more =
        !(extent.gives_point && extent.gives_value) && ((said_ && !counts) || says_more());
  }

  [[nodiscard]] Remark what_was_read() const {
    const Remark names =
        names_given(answers_in(without_asides(claims_), problem_).front(), problem_);
    return names.code.empty() ? Remark{"read-no-answer", {stage_.word()}} : names;
  }

 private:
  /// "x = (3, 1, 0, 0)".
  [[nodiscard]] bool gives_point_with_slacks() const {
    const Point solution = own_.solution();
    const auto agrees = [](const Numeral& given, const Rational& value) {
      return agreement(given, {0, value}, 0) != Agreement::No;
    };
    return std::ranges::any_of(claims_.tuples, [&](const Tuple& tuple) {
      const std::size_t count = tuple.values.size();
      return count > problem_.variables.size() && count <= solution.size() &&
             std::ranges::equal(tuple.values, std::span(solution).first(count), agrees);
    });
  }

  /// Whether there is a number that is in no claim, or where there is no optimum, any word.
  [[nodiscard]] bool says_more() const {
    if (shows_.ended && !is_optimal())
      return std::ranges::any_of(closing_.lines, [](const FlatLine& line) {
        return std::ranges::any_of(code_points(line.text), is_letter);
      });
    const Answer& answer = answers_.front();
    const auto is_unclaimed = [&](const Mention& mention) {
      return !mention.is_term && mention.number.value.sign() != 0 &&
             (!system_.named(mention.left) ||
              system_.form->is_stated(*system_.named(mention.left)));
    };
    const auto is_claimed = [&](const std::optional<Numeral>& value) {
      return value && value->value.sign() != 0;
    };
    return std::ranges::count_if(mentions_in(closing_.lines, closing_.decimal_comma),
                                 is_unclaimed) > std::ranges::count_if(answer.values, is_claimed) +
                                                     (is_claimed(answer.objective) ? 1 : 0);
  }

  /// As the last tableau has it, exactly and as it was rounded.
  [[nodiscard]] std::vector<Rational> right_objectives() const {
    if (!is_optimal()) return {};
    std::vector<Rational> values{system_.direction * own_.objective.rhs};
    if (stage_.progress->rounded)
      values.emplace_back(system_.direction * stage_.progress->rounded->objective.rhs);
    return values;
  }

  /// The line "Answer", if all the values stand before it. They are then only read off the tableau.
  [[nodiscard]] std::optional<Place> answer_in_unknown_words() const {
    const auto line = std::ranges::find_if(
        closing_.lines, [](const FlatLine& each) { return says_answer(each.text); });
    if (line == closing_.lines.end()) return std::nullopt;
    const auto is_later = [&](const auto& claim) { return claim.place >= line->place; };
    if (std::ranges::any_of(claims_.assignments, is_later) ||
        std::ranges::any_of(claims_.tuples, is_later))
      return std::nullopt;
    return line->place;
  }

  std::optional<Ended> what_is_said() {
    const Answer& first = answers_.front();
    const bool is_whole = first.objective || first.has_every_value();
    std::optional<Ended> said = claims_.status;
    const bool is_suggested =
        shows_.ended && (std::ranges::count(claims_.suggested, *shows_.ended) > 0 ||
                         (claims_.says_no_optimum && !is_optimal()));
    if (is_suggested &&
        (!said || (claims_.status_is_vague && !is_optimal()) ||
         (said == Ended::Optimal && !is_optimal() && (!is_whole || claims_.says_no_optimum))))
      said = shows_.ended;
    // "This is unbounded, so its dual is infeasible" names both, and the last is about another
    // problem.
    if (is_suggested && !is_optimal() && claims_.force != Claims::Force::Outright)
      said = shows_.ended;
    // Beside an optimum and its values, "infeasible" may be said of other points or earlier bases.
    if (said.value_or(Ended::Optimal) != Ended::Optimal &&
        claims_.force != Claims::Force::Outright && is_whole && is_optimal()) {
      const Place place = claims_.status_place;
      if (claims_.force == Claims::Force::Unclear) {
        marks_.unchecked.push_back(
            doubt_about(closing_.manuscript, place, place, {"unclear-claim"}));
      } else {
        marks_.notes.push_back({"claim-aside", {{"where", closing_.manuscript.where(place)}}});
      }
      said = Ended::Optimal;
    }
    if (!said && is_whole && shows_.ended && !is_optimal() && !claims_.says_basic) {
      if (const std::optional<Place> place = answer_in_unknown_words()) {
        marks_.unchecked.push_back(
            doubt_about(closing_.manuscript, *place, *place, {"unread-answer"}));
        return shows_.ended;
      }
    }
    if (!said && is_whole && (!claims_.says_basic || is_optimal())) said = Ended::Optimal;
    return said;
  }

  /// Whether it is so of the problem, with the values that are given or else those of the tableau.
  [[nodiscard]] bool is_true(Ended said) const {
    const Ended truth = ending_of(closing_.exercise.outcome);
    if (said != truth || said != Ended::Optimal) return said == truth;
    Answer answer = answers_.front();
    answer.status.reset();
    if (!has_values()) {
      for (const Rational& value : system_.form->stated_point(own_.solution()))
        answer.values.emplace_back(Numeral{{0, value}});
    }
    std::vector<Remark> ignored;
    const std::optional<Finding> finding = judge_answer(closing_.exercise, answer, ignored);
    return !finding || finding->kind == Kind::StoppedEarly;
  }

  [[nodiscard]] Finding marked(Finding finding) const {
    finding.detail.facts.insert(finding.detail.facts.end(), {stage_.word(), {"state", state()}});
    if (shows_.negative)
      return stage_.at(std::move(finding), stage_.written(*shows_.negative), system_.rhs());
    if (!shows_.improving) return stage_.at(std::move(finding), nullptr, std::nullopt);
    return stage_.at(std::move(finding), &stage_.table->others[deciding_row(stage_).row],
                     shows_.improving->value);
  }

  [[nodiscard]] Remark state() const {
    if (shows_.negative)
      return {"state-negative", {{"name", stage_.name(own_.basis[*shows_.negative])}}};
    if (is_optimal()) return {"state-optimal", {improving_sign(stage_)}};
    if (shows_.ended == Ended::Unbounded)
      return {"state-unbounded", {{"name", stage_.name(*shows_.improving)}}};
    if (shows_.ended == Ended::Infeasible) return {"state-infeasible"};
    if (!deciding_row(stage_).priced) return {"state-unpriced"};
    if (shows_.improving)
      return {"state-improving",
              {improving_sign(stage_), {"name", stage_.name(*shows_.improving)}}};
    return {deciding_row(stage_).aim == Aim::PhaseOne ? "state-phase-two" : "state-artificial"};
  }

  [[nodiscard]] Remark next_step() const {
    if (!deciding_row(stage_).priced) return {"next-price-out"};
    if (shows_.negative) return {"next-feasible"};
    return {shows_.improving ? "next-pivot" : "next-conclude"};
  }

  [[nodiscard]] Finding unfinished(bool has_right_answer) const {
    const char* cause = shows_.ended ? "no-conclusion" : "stops-too-early";
    return marked({Kind::StoppedEarly,
                   cause,
                   {has_right_answer ? "answer-not-shown" : cause, {{"next", next_step()}}}});
  }

  [[nodiscard]] Finding wrongly_called(Ended said) const {
    std::string word = said == Ended::Optimal ? "optimal" : "unbounded";
    if (said == Ended::Infeasible) word = "infeasible";
    Finding finding = marked(
        {Kind::Conclusion, "called-" + word, {"called-wrongly", {{"called", Remark{word}}}}});
    Place place = claims_.status_place;
    if (!claims_.status)
      place = claims_.assignments.empty() ? claims_.tuples.front().place
                                          : claims_.assignments.front().place;
    finding.where = closing_.manuscript.where(place);
    finding.wrote = word;
    return finding;
  }

  std::optional<Finding> judge_values() {
    if (std::optional<Finding> finding = judge_read_off(closing_, stage_, claims_, marks_)) {
      // The right value may be given in a way that was not understood, and this one be a remark.
      if (finding->row != "objective" || !strays_ || !strays_->has_right_value(claims_))
        return finding;
      marks_.unchecked.push_back({finding->where, finding->where, {"several-answers"}});
      return std::nullopt;
    }
    is_borne_out_ = true;
    if (const Unread* unread = unread_value(claims_, problem_, false)) {
      marks_.unchecked.push_back(doubt_about(*unread, closing_.manuscript));
    } else if (strays_) {
      strays_->report(claims_, marks_);
      doubt_the_own_column();
    }
    return std::nullopt;
  }

  /// With -1 in the column of z and 14 on the right, the last row says that z = -14.
  void doubt_the_own_column() {
    const PlacedRow& row = stage_.table->others[deciding_row(stage_).row];
    const Numeral* corner = row.cells.back();
    if (row.own.size() != 1 || row.own[0].second->value.sign() > 0 || corner == nullptr ||
        corner->value.sign() == 0 || stage_.table->table->has_terms())
      return;
    const auto says_the_corner = [&](const Assignment& given) {
      return given.name == row.own[0].first && given.value.value == corner->value;
    };
    const auto says_minus = [](const std::string& label) { return label.starts_with('-'); };
    if (std::ranges::any_of(claims_.assignments, says_the_corner) &&
        std::ranges::none_of(row.source->labels, says_minus))
      marks_.unchecked.push_back(doubt_about(
          closing_.manuscript, row.source->place, row.source->place,
          {"own-column-sign", {{"name", Named{row.own[0].first}}, {"number", *corner}}}));
  }

  const Closing& closing_;
  const Problem& problem_;
  const Stage& stage_;
  Manner manner_;
  Marks& marks_;
  const System& system_;
  Claims claims_;

  Tableau own_;
  Shows shows_;
  std::vector<Answer> answers_;
  std::optional<Ended> said_;
  bool is_borne_out_ = false;     ///< The last tableau shows what is said.
  std::optional<Strays> strays_;  ///< Where the work is finished, and has no mistake so far.
};

}  // namespace

std::optional<Finding> judge_conclusion(const Closing& whole, const Stage& last, Manner manner,
                                        Marks& marks) {
  const std::vector<FlatLine> lines =
      near_the_answer(whole, {last.system->direction * last.progress->own.objective.rhs}, marks);
  const Closing closing{whole.exercise, whole.manuscript, lines, whole.decimal_comma, whole.known};
  Concluder concluder(closing, last, manner, false, marks);
  if (concluder.is_optimal()) marks.reading.push_back(concluder.what_was_read());
  std::optional<Finding> finding = concluder.judge();
  if (!finding || finding->kind != Kind::Conclusion) concluder.measure(marks.extent);
  if (finding || !concluder.is_optimal() || manner.has_mistake || closing.lines.empty() ||
      concluder.has_whole_answer())
    return finding;
  // What looks like a remark may be the only answer there is: "If x = 3 and y = 1, then z = 15".
  Marks ignored;
  Concluder with_remarks(closing, last, manner, true, ignored);
  const std::optional<Finding> wrong = with_remarks.judge();
  if (wrong && with_remarks.has_values() && !concluder.has_values()) {
    marks.unchecked.push_back({wrong->where, wrong->where, {"unclear-answer"}});
  } else if (const std::optional<Place> place = with_remarks.half_right_point();
             place && marks.unchecked.empty()) {
    marks.unchecked.push_back(doubt_about(closing.manuscript, *place, *place, {"unclear-answer"}));
  }
  return std::nullopt;
}

}  // namespace pivotrace
