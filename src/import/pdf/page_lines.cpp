#include "import/pdf/page_lines.hpp"

#include <algorithm>
#include <cstdlib>
#include <span>
#include <utility>

#include "import/none.hpp"
#include "import/source.hpp"
#include "import/text/latex_groups.hpp"
#include "model/unicode.hpp"

namespace pivotrace {
namespace {

constexpr long one_point = 100;

/// Words at one height, from the left.
using Level = std::vector<PageWord>;

/// Groups the words whose middles are at most `percent` of their height apart.
std::vector<Level> levels_of(std::vector<PageWord> words, long percent) {
  std::ranges::stable_sort(words, {}, &PageWord::middle);
  std::vector<Level> levels;
  PageWord tallest;
  for (PageWord& word : words) {
    const bool is_new = levels.empty() || 100 * (word.middle() - tallest.middle()) >
                                              percent * std::max(word.height(), tallest.height());
    if (is_new) levels.emplace_back();
    if (is_new || 10 * word.height() > 12 * tallest.height()) tallest = word;
    levels.back().push_back(std::move(word));
  }
  for (Level& level : levels) std::ranges::stable_sort(level, {}, &PageWord::left);
  return levels;
}

bool is_figure(const PageWord& word) {
  std::string text = word.text;
  for (std::size_t at = text.find("−"); at != none; at = text.find("−"))
    text.erase(at, std::string_view("−").size());
  return !text.empty() && text.find_first_not_of("0123456789M-+.,") == none;
}

/// Whether a word of the line itself stands beside the two, half way between their heights. Beside
/// a matrix of two rows, so does its name; but the parts of a fraction are smaller, or further
/// apart, or have a sign close by, or touch one another in a row of numbers.
bool has_line_between(const PageWord& top, const PageWord& bottom, std::span<const Level> levels) {
  const long middle = (top.middle() + bottom.middle()) / 2;
  const auto is_beside = [&](const PageWord& word) {
    const bool is_larger = 10 * word.height() > 12 * top.height();
    const bool is_in_row_of_numbers = bottom.top <= top.bottom && is_figure(word);
    const bool is_spread = 100 * (bottom.middle() - top.middle()) > 140 * top.height();
    const long gap = std::max(word.left - top.right, top.left - word.right);
    const bool is_its_sign = 2 * gap < top.height() && is_among(word.text, "+ − =");
    return 4 * std::abs(word.middle() - middle) <= word.height() &&
           (is_larger || is_spread || is_its_sign || is_in_row_of_numbers);
  };
  return std::ranges::any_of(
      levels, [&](const Level& level) { return std::ranges::any_of(level, is_beside); });
}

/// A subscript touches its letter, and stands over that of the next row as a numerator would.
bool is_script(const PageWord& word, std::span<const Level> levels, std::size_t level) {
  const auto is_base = [&](const PageWord& other) {
    return std::abs(word.left - other.right) < 2 * one_point / 3 && other.bottom > word.top &&
           other.top < word.bottom && !other.text.empty() &&
           is_letter(code_points(other.text).back());
  };
  const std::size_t first = level - std::min<std::size_t>(level, 3);
  return std::ranges::any_of(levels.subspan(first, level - first),
                             [&](const Level& each) { return std::ranges::any_of(each, is_base); });
}

/// Nobody writes the fraction 0/1 or 0/0. So these are two rows of a matrix.
bool is_row_over_row(const Level& upper, const Level& lower) {
  return std::ranges::any_of(lower, [&](const PageWord& bottom) {
    return (bottom.text == "0" || bottom.text == "1") &&
           std::ranges::count_if(upper, is_figure) > 2 &&
           std::ranges::any_of(upper, [&](const PageWord& top) {
             return top.text == "0" && std::abs(bottom.centre() - top.centre()) < one_point / 2;
           });
  });
}

/// Makes one word of each number that stands over another as a fraction does.
void join_fractions(std::vector<PageWord>& words) {
  constexpr std::size_t most_levels_between = 5;
  std::vector<Level> levels = levels_of(std::exchange(words, {}), 8);
  for (std::size_t i = 0; i < levels.size(); ++i) {
    // Numerators have their height to themselves, but a row of a table shares it with its label.
    const bool has_label = std::ranges::any_of(
        levels[i], [](const PageWord& word) { return !word.text.empty() && !is_figure(word); });
    for (PageWord& top : levels[i]) {
      for (std::size_t k = i + 2;
           is_figure(top) && k < std::min(levels.size(), i + 2 + most_levels_between); ++k) {
        const auto bottom = std::ranges::find_if(levels[k], [&](const PageWord& word) {
          return is_figure(word) && std::abs(word.centre() - top.centre()) < one_point / 2;
        });
        if (bottom == levels[k].end()) continue;
        const long gap = bottom->top - top.bottom;
        if (gap < top.height() && !is_script(top, levels, i) &&
            !is_row_over_row(levels[i], levels[k]) && (!has_label || 3 * gap < top.height()) &&
            has_line_between(top, *bottom, std::span(levels).subspan(i + 1, k - i - 1))) {
          const long middle = (top.middle() + bottom->middle()) / 2;
          const long half = 2 * top.height() / 3;
          top = {"\\frac{" + top.text + "}{" + std::exchange(bottom->text, "") + '}',
                 std::min(top.left, bottom->left) - one_point, middle - half,
                 std::max(top.right, bottom->right) + one_point, middle + half};
        }
        break;
      }
      if (!top.text.empty()) words.push_back(top);
    }
  }
}

/// Joins what touches: a name and its subscript, or a sign and its fraction.
Level with_scripts_joined(const Level& level) {
  Level joined;
  for (const PageWord& word : level) {
    if (joined.empty() || word.left - joined.back().right > one_point) {
      joined.push_back(word);
      continue;
    }
    PageWord& base = joined.back();
    const bool is_small = 10 * word.height() < 9 * base.height();
    const bool is_raised = is_small && 8 * (base.middle() - word.middle()) > base.height();
    base.text += is_raised ? "^{" + word.text + '}' : word.text;
    base.right = std::max(base.right, word.right);
  }
  return joined;
}

/// A narrow cell breaks 135/4 in two lines. Returns whether `rest` was only such ends of `row`.
bool join_broken_cells(Level& row, const Level& rest) {
  const auto is_numeric = [](const PageWord& word) {
    return word.text.find_first_of(decimal_digits) != none;
  };
  const auto is_open = [](const PageWord& word) {
    return word.text.ends_with('/') || word.text.ends_with('+') || word.text.ends_with('-') ||
           word.text.ends_with("−");
  };
  if ((2 * rest.size() > row.size() && std::ranges::count_if(row, is_open) < std::ssize(rest)) ||
      2 * std::ranges::count_if(row, is_numeric) < std::ssize(row))
    return false;
  Level whole = row;
  for (const PageWord& end : rest) {
    const auto start = std::ranges::find_if(whole, [&](const PageWord& word) {
      return std::abs(word.left - end.left) < one_point ||
             std::abs(word.centre() - end.centre()) < one_point ||
             (is_open(word) && word.left < end.centre() && end.centre() < word.right);
    });
    if (start == whole.end() || start == whole.begin() || !is_numeric(end) ||
        (is_open(*start) ? 2 : 3) * (end.top - start->bottom) > end.height())
      return false;
    const bool is_full =
        start->text.size() >= 4 && start->right - start->left >= end.right - end.left;
    if (!is_full && !is_open(*start)) return false;
    start->text += end.text;
    start->right = std::max(start->right, end.right);
    start->bottom = end.bottom;
  }
  row = std::move(whole);
  return true;
}

std::string spaced(const Level& level) {
  constexpr long column_width = 3 * one_point;
  constexpr long widest_page = 2000 * one_point;
  std::string line;
  long column = 0;
  for (const PageWord& word : level) {
    long blanks = 1;
    if (&word == level.data() || 2 * (word.left - (&word - 1)->right) > word.height())
      blanks = std::max(2L, std::min(word.left, widest_page) / column_width - column);
    line.append(static_cast<std::size_t>(blanks), ' ') += word.text;
    column +=
        blanks + (word.text.starts_with('\\') ? 5 : static_cast<long>(display_width(word.text)));
  }
  return line;
}

}  // namespace

std::vector<std::string> lines_of_page(std::vector<PageWord> words) {
  join_fractions(words);
  std::vector<Level> levels;
  for (const Level& each : levels_of(std::move(words), 50)) {
    Level level = with_scripts_joined(each);
    if (levels.empty() || !join_broken_cells(levels.back(), level))
      levels.push_back(std::move(level));
  }
  // The number of the page could stand in the middle of a table.
  if (levels.size() > 1 && levels.back().size() == 1 && is_figure(levels.back()[0]) &&
      levels.back()[0].top - levels.end()[-2][0].bottom > levels.back()[0].height())
    levels.pop_back();
  std::vector<std::string> lines;
  long bottom = 0;
  for (const Level& level : levels) {
    if (!lines.empty() && 2 * (level[0].top - bottom) > 4 * level[0].height()) lines.emplace_back();
    lines.push_back(spaced(level));
    bottom = std::ranges::max(level, {}, &PageWord::bottom).bottom;
  }
  return lines;
}

}  // namespace pivotrace
