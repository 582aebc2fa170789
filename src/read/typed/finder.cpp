#include "read/typed/finder.hpp"

#include "model/unicode.hpp"
#include "read/candidates.hpp"
#include "read/problem_words.hpp"
#include "read/typed/rows_seen.hpp"

namespace pivotrace {
namespace {

using Kind = Token::Kind;
using Role = Piece::Role;

/// The pieces of one problem, gathered outwards from its objective.
class Gatherer {
 public:
  /// It looks at the pieces from `floor` up to `ceiling`.
  Gatherer(const std::vector<Piece>& pieces, const SpellingTable& written, const GoalPieces& goal,
           std::size_t floor, std::size_t ceiling, bool takes_distant_rows)
      : pieces_(pieces),
        written_(written),
        floor_(floor),
        ceiling_(ceiling),
        takes_distant_rows_(takes_distant_rows),
        extent_{.goal = goal, .pieces = {}, .is_longer_reading = takes_distant_rows},
        seen_(written) {
    for (std::size_t i = goal.first; i <= goal.last; ++i) extent_.pieces.push_back(i);
    for (std::size_t i = goal.first; i <= goal.last; ++i) seen_.add(pieces[i]);
    const Tokens last = pieces[goal.last].tokens;
    has_rows_ = last.any(&Token::is_inequality) ||
                (last.has(Kind::SubjectTo) && last.back().is(Kind::Number));
    is_closed_ = has_rows_ && ends_with_signs(last, written);
    comes_last_ = is_written_last();
    if (comes_last_) gather_above(true);
    gather_below();
    if (!comes_last_) gather_above(!has_rows_);
    std::ranges::sort(extent_.pieces);
    std::ranges::sort(extent_.apart);
  }

  [[nodiscard]] bool has_rows() const { return has_rows_; }
  [[nodiscard]] bool met_a_distant_row() const { return met_a_distant_row_; }
  [[nodiscard]] const Extent& extent() const { return extent_; }

 private:
  enum class Step { Take, Pass, Stop };
  static constexpr std::size_t near = 3;  // Pieces of prose.
  static constexpr std::size_t far = 1000;

  [[nodiscard]] bool is_row(std::size_t i) const {
    return i >= floor_ && i < ceiling_ && pieces_[i].is_mathematics() && !pieces_[i].is_sentence &&
           !pieces_[i].is_code;
  }

  /// Whether the rows stand right above the objective, and prose right below it.
  [[nodiscard]] bool is_written_last() const {
    const std::size_t next = extent_.goal.last + 1;
    if (has_rows_ || pieces_[next - 1].tokens.has(Kind::SubjectTo) ||
        (next < ceiling_ &&
         (pieces_[next].role == Role::Formula || pieces_[next].tokens.has(Kind::SubjectTo))))
      return false;
    std::size_t above = extent_.goal.first - 1;
    if (!is_row(above)) --above;
    // The rows below are then those of the next problem, or there are none.
    std::size_t below = next;
    while (below < ceiling_ && pieces_[below].role != Role::Formula) ++below;
    while (is_row(below)) ++below;
    return is_row(above) && pieces_[above].has_inequality() && below + 1 >= ceiling_ &&
           ceiling_ < pieces_.size();
  }

  void take(std::size_t i) {
    const Piece& piece = pieces_[i];
    extent_.pieces.insert(extent_.pieces.end(), leads_.begin(), leads_.end());
    extent_.pieces.push_back(i);
    leads_.clear();
    seen_.add(piece);
    // "= 2x + 2y" goes on with the objective.
    has_rows_ = has_rows_ ||
                (piece.role != Role::Signs &&
                 piece.tokens.from(i == extent_.goal.last + 1 ? 1 : 0).any(&Token::is_relation));
    gap_ = 0;
  }

  /// With `are_the_rows`, the problem has none below its objective.
  void gather_above(bool are_the_rows) {
    const bool only_labels = is_only_labels_above();
    gap_ = 0;
    leads_.clear();
    for (std::size_t i = extent_.goal.first; i-- > floor_ && gap_ <= near;) {
      const Piece& piece = pieces_[i];
      if (piece.role == Role::Lead) {
        if (gap_ == 0 && are_the_rows) extent_.pieces.push_back(i);
      } else if (!is_row(i)) {
        gap_ += is_boundary(piece) ? far : 1;
      } else if (are_the_rows || (gap_ == 0 && is_unfinished(piece))) {
        take(i);
      } else if (!seen_.repeats(piece) && !take_above(i, only_labels)) {
        break;
      }
    }
    is_closed_ = is_closed_ || (are_the_rows && has_rows_);
  }

  /// Of a problem that has rows below its objective.
  bool take_above(std::size_t i, bool only_labels) {
    const Piece& piece = pieces_[i];
    if (!seen_.has_all_names_of(piece)) return false;
    const bool is_apart = gap_ > 0 && piece.role != Role::Signs;
    if (is_apart && !only_labels && !takes_distant_rows_) {
      met_a_distant_row_ = met_a_distant_row_ || (floor_ == 0 && piece.has_inequality());
      return false;
    }
    if (is_apart) extent_.apart.push_back(i);
    take(i);
    return true;
  }

  /// Whether the input begins with rows and their labels, as one that was typed for this program
  /// may.
  [[nodiscard]] bool is_only_labels_above() const {
    return floor_ == 0 &&
           std::all_of(pieces_.begin(),
                       pieces_.begin() + static_cast<std::ptrdiff_t>(extent_.goal.first),
                       [](const Piece& piece) {
                         return piece.is_mathematics() ? piece.has_inequality() : is_label(piece);
                       });
  }

  static bool is_unfinished(const Piece& piece) {
    return piece.tokens.back().is_operator() || piece.tokens.back().is_relation();
  }

  static bool is_label(const Piece& piece) {
    constexpr std::size_t longest_label = 6;
    return piece.tokens.size() <= longest_label;
  }

  /// "Solution", or "Exercise 2".
  [[nodiscard]] bool is_boundary(const Piece& piece) const {
    const Tokens tokens = piece.tokens;
    const ProblemWords& words = problem_words();
    const std::size_t word = tokens.find([](const Token& token) { return token.is(Kind::Word); });
    return (words.titles.has(written_[tokens[word]].lower) &&
            (piece.is_heading() || tokens[word + 1].is(Kind::Number))) ||
           (has_rows_ && !piece.has_inequality() && tokens.any([&](const Token& token) {
             return words.answer_labels.has(written_[token].lower);
           }));
  }

  void gather_below() {
    gap_ = 0;
    leads_.clear();
    for (std::size_t i = extent_.goal.last + 1; i < ceiling_; ++i) {
      const Piece& piece = pieces_[i];
      if (piece.role == Role::Lead && !piece.is_code) {
        leads_.push_back(i);
        continue;
      }
      // "min c^T x" is no objective with numbers, but it begins something else.
      const bool begins_another = has_rows_ && gap_ > 0 && piece.tokens[0].is_sense() &&
                                  piece.tokens.has(Kind::Caret, Kind::Trouble);
      const Step step = begins_another ? Step::Stop : step_at(i);
      if (step == Step::Stop) return;
      if (step == Step::Take) take(i);
      if (step == Step::Pass) gap_ += has_rows_ && is_boundary(piece) ? far : 1;
      if (has_rows_ &&
          (gap_ >= far || (piece.is_mathematics() && ends_with_signs(piece.tokens, written_))))
        is_closed_ = true;
    }
  }

  Step step_at(std::size_t i) {
    const Piece& piece = pieces_[i];
    if (piece.is_code || piece.role == Role::Prose) return Step::Pass;
    if (piece.role == Role::Stray) {
      const bool is_awaited = pieces_[i - 1].tokens.back().is_domain() ||
                              pieces_[i - 1].tokens.back().is(Kind::Comma) ||
                              pieces_[i - 1].role == Role::Stray;
      return gap_ == 0 && (!is_closed_ || is_awaited || piece.tokens.any(&Token::is_relation))
                 ? Step::Take
                 : Step::Pass;
    }
    if (piece.role == Role::Signs) return step_at_signs(piece);
    // A sum may go on after the foot of a page.
    if (piece.tokens[0].is(Kind::Plus) && !is_closed_ && gap_ <= near) return Step::Take;
    if (!has_rows_)
      return gap_ == 0 || piece.has_inequality() || !is_about_something_else(piece) ? Step::Take
                                                                                    : Step::Pass;
    if (gap_ == 0 && !is_closed_ && !piece.is_sentence) return Step::Take;
    if (seen_.restates(piece) ||
        (!extent_.goal.name.empty() && mentions(piece, extent_.goal.name) &&
         (gap_ > 0 || piece.is_sentence)))
      return Step::Stop;
    if (gap_ > 0 && seen_.repeats(piece)) return Step::Pass;
    return is_closed_ ? step_after_signs(i) : step_after_prose(i);
  }

  [[nodiscard]] bool mentions(const Piece& piece, const std::string& key) const {
    return piece.tokens.any([&](const Token& token) {
      return written_.is_variable(token) && name_key(written_[token].text) == key;
    });
  }

  [[nodiscard]] bool is_about_something_else(const Piece& piece) const {
    return piece.is_sentence || !seen_.shares_a_name(piece) ||
           !piece.tokens.any(&Token::is_relation);
  }

  [[nodiscard]] Step step_at_signs(const Piece& piece) const {
    // "Since x >= 0, the region lies in the first quadrant" says what is assumed anyway.
    const bool is_usual =
        !piece.tokens.has(Kind::LessEqual) && !piece.tokens.any(&Token::is_domain);
    if (piece.is_sentence && (is_closed_ || (is_usual && gap_ > 0))) return Step::Pass;
    if (gap_ == 0 || !is_closed_) return Step::Take;
    return gap_ <= near && seen_.has_all_names_of(piece) ? Step::Take : Step::Pass;
  }

  /// No signs have been given yet, so more rows may come.
  Step step_after_prose(std::size_t i) {
    const Piece& piece = pieces_[i];
    if (piece.has_inequality())
      return piece.is_sentence && !seen_.shares_a_name(piece) ? Step::Pass : Step::Take;
    if (!piece.tokens.any(&Token::is_relation) && gap_ > 1) return Step::Pass;
    if (!seen_.shares_a_name(piece)) return Step::Pass;
    if (more_rows_follow(i)) return Step::Take;
    // "x = 3" gives a value.
    const Tokens row = after_label(piece.tokens);
    const bool has_sum = row.has(Kind::Plus, Kind::Minus) || is_label(pieces_[i - 1]);
    if (gap_ > 1 || piece.is_sentence || !has_sum) return Step::Stop;
    extent_.apart.push_back(i);
    return Step::Take;
  }

  /// Whether an inequality comes before any sign of working.
  [[nodiscard]] bool more_rows_follow(std::size_t from) const {
    constexpr std::size_t reach = 30;
    for (std::size_t i = from + 1, gap = 0; i < std::min(ceiling_, from + reach) && gap <= near;
         ++i) {
      const Piece& piece = pieces_[i];
      gap = piece.is_mathematics() ? 0 : gap + 1;
      if (is_boundary(piece) || (piece.is_mathematics() && seen_.restates(piece))) break;
      if (is_row(i) && piece.has_inequality())
        return seen_.shares_a_name(piece) || piece.role == Role::Signs;
    }
    return false;
  }

  /// Equations that are an answer, give several values, or stand among words.
  [[nodiscard]] bool is_working(const Piece& piece) const {
    if (piece.has_inequality()) return false;
    const Tokens row = after_label(piece.tokens);
    const bool gives_values =
        !row.has(Kind::Plus) && std::ranges::count_if(row, &Token::is_relation) > 1;
    return is_boundary(piece) || gives_values ||
           row.first(row.find(&Token::is_relation)).any([&](const Token& token) {
             return token.is(Kind::Trouble, Kind::Other) || written_.is_prose_word(token);
           }) ||
           row.has(Kind::Trouble);
  }

  /// Two lines like "x3 = 4 - x1", the first with a new name.
  [[nodiscard]] bool begins_a_dictionary(std::size_t i) const {
    const auto is_solved = [&](std::size_t k) {
      return is_row(k) && pieces_[k].tokens[0].is(Kind::Word) &&
             pieces_[k].tokens[1].is(Kind::Equal);
    };
    return is_solved(i) && is_solved(i + 1) && !seen_.has_all_names_of(pieces_[i]);
  }

  Step step_after_signs(std::size_t i) {
    const Piece& piece = pieces_[i];
    if (piece.is_heading() && !pieces_[i - 1].is_heading()) return Step::Stop;
    if (gap_ == 0)
      return piece.is_sentence || is_working(piece) || begins_a_dictionary(i) ? Step::Stop
                                                                              : Step::Take;
    if (gap_ > near || piece.is_sentence || !seen_.has_all_names_of(piece)) return Step::Stop;
    std::size_t end = i;
    while (is_row(end)) ++end;
    if (end + 1 >= ceiling_ && ceiling_ < pieces_.size() && comes_last_) return Step::Stop;
    const bool is_labelled = gap_ == 1 && is_label(pieces_[i - 1]);
    if (!piece.has_inequality() && !(is_labelled && piece.tokens.has(Kind::Plus, Kind::Minus)))
      return Step::Stop;
    if (!is_labelled && end < pieces_.size() && !takes_distant_rows_) {
      met_a_distant_row_ = true;
      return Step::Stop;
    }
    extent_.apart.push_back(i);
    return Step::Take;
  }

  const std::vector<Piece>& pieces_;
  const SpellingTable& written_;
  std::size_t floor_;
  std::size_t ceiling_;
  bool takes_distant_rows_;
  Extent extent_;
  RowsSeen seen_;
  std::vector<std::size_t> leads_;  ///< They are taken with the next piece that is.
  std::size_t gap_ = 0;             ///< The pieces of prose since the last one that was taken.
  bool has_rows_ = false;
  bool is_closed_ = false;   ///< By its signs, or by the start of something else.
  bool comes_last_ = false;  ///< The objective does.
  bool met_a_distant_row_ = false;
};

/// "max c^T x subject to Ax <= b" and "max c1 x1 + ... + cn xn" are no problems to solve.
bool has_numbers(const Extent& extent, const std::vector<Piece>& pieces,
                 const SpellingTable& written) {
  const auto is_coefficient = [&](const Token& token) {
    return token.is(Kind::Number) && written[token].text != "0";
  };
  const Tokens line = pieces[extent.goal.last].tokens;
  const Tokens objective =
      line.first(line.find([](const Token& token) { return token.is(Kind::SubjectTo); }));
  bool has_coefficient = false;
  bool is_general = objective.has(Kind::Trouble, Kind::Caret, Kind::Ellipsis);
  for (std::size_t i = 0; i < objective.size(); ++i) {
    has_coefficient =
        has_coefficient || (is_coefficient(objective[i]) &&
                            objective[i + 1].is(Kind::Word, Kind::Times, Kind::Close) &&
                            !objective[i - 1].is(Kind::Caret));
    // Nor is one with a square.
    if (objective[i].is(Kind::Caret) && objective[i - 1].is(Kind::Word, Kind::Close) &&
        objective[i + 1].is(Kind::Number))
      return false;
    const std::string& name = written[objective[i]].text;
    const bool ends_in_digit = !name.empty() && is_digit(name.back());
    const bool has_two_indices =
        name.find('_') != name.rfind('_') && ends_in_digit && !is_digit(name[name.rfind('_') - 1]);
    is_general =
        is_general || has_two_indices ||
        (objective[i].is(Kind::Word) && ends_in_digit && written.is_variable(objective[i + 1]));
  }
  const auto has_trouble = [&](std::size_t i) { return pieces[i].tokens.has(Kind::Trouble); };
  if (!has_coefficient && (is_general || (!objective.any(&Token::is_sign) &&
                                          std::ranges::any_of(extent.pieces, has_trouble))))
    return false;
  return std::ranges::any_of(extent.pieces,
                             [&](std::size_t i) { return pieces[i].tokens.any(is_coefficient); });
}

}  // namespace

std::vector<Extent> find_problems(const std::vector<Piece>& pieces, const SpellingTable& written) {
  const std::vector<GoalPieces> goals = goals_of(pieces, written);
  std::vector<Extent> extents;
  std::vector<std::size_t> idle;  // The pieces of bare objectives that have no rows.
  std::size_t floor = 0;
  for (std::size_t k = 0; k < goals.size() && extents.size() < most_candidates; ++k) {
    const std::size_t ceiling = k + 1 < goals.size() ? goals[k + 1].first : pieces.size();
    const Gatherer found(pieces, written, goals[k], floor, ceiling, false);
    const std::size_t start = std::exchange(floor, found.extent().pieces.back() + 1);
    if (!found.has_rows() && goals[k].is_bare) idle.push_back(goals[k].last);
    if (!found.has_rows() || !has_numbers(found.extent(), pieces, written)) continue;
    extents.push_back(found.extent());
    if (found.met_a_distant_row())
      extents.push_back(Gatherer(pieces, written, goals[k],
                                 start == 0 ? 0 : found.extent().pieces.front(), ceiling, true)
                            .extent());
  }
  for (Extent& extent : extents) {
    for (const std::size_t i : {extent.pieces.back() + 1, extent.pieces.front() - 1}) {
      if (std::ranges::binary_search(idle, i)) extent.other_objective = i;
    }
  }
  return extents;
}

Extent whole_input(const std::vector<Piece>& pieces) {
  Extent extent;
  bool is_after_sense = false;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const Piece& piece = pieces[i];
    const bool states_sense = piece.tokens.any(&Token::is_sense) &&
                              (piece.tokens[0].is_sense() || piece.tokens.size() <= 3);
    // With no problem in sight, a number after the first formula is more likely a part of one than
    // a remark.
    const bool is_loose =
        !piece.is_mathematics() && piece.role != Role::Lead &&
        (extent.pieces.empty() || (piece.role == Role::Prose && !piece.tokens.has(Kind::Number)));
    if (!is_loose || states_sense || (is_after_sense && piece.tokens.size() <= 2))
      extent.pieces.push_back(i);
    is_after_sense = states_sense && piece.tokens.from(1).only(Kind::Colon);
  }
  return extent;
}

}  // namespace pivotrace
