// The hints and the cells of practice, against pivots that were worked by hand.
#include <boost/test/unit_test.hpp>

#include "import/source.hpp"
#include "practice/practice.hpp"
#include "read/style.hpp"
#include "support/support.hpp"
#include "write/text.hpp"

using namespace pivotrace;
using namespace pivotrace::testing;

BOOST_AUTO_TEST_SUITE(practice)

constexpr const char* two_rows = "max z = 3x + 5y; x + y <= 4; x + 3y <= 6";

/// `numbers` are typed into the cells in the order of reading.
Practice practised(const char* style, PracticeAttempt attempt, const std::string& numbers = "",
                   const char* problem = two_rows) {
  const auto ask = [&] {
    return practise(parse(problem), options_of_style(style), *built_in_style(style), "en", attempt);
  };
  if (numbers.empty()) return ask();
  const Practice empty = ask();
  const std::vector<std::string_view> typed = words_of(numbers);
  for (const Table::Row& row : std::get<Table>(empty.board.back()).rows) {
    for (const Cell& cell : row.cells) {
      if (!cell.handle.empty() && attempt.cells.size() < typed.size())
        attempt.cells.emplace(cell.handle, typed[attempt.cells.size()]);
    }
  }
  return ask();
}

std::string hint_in(const Practice& practice, std::size_t number) {
  return to_text(practice.hints.at(number - 1), false);
}

BOOST_AUTO_TEST_CASE(only_the_last_hint_gives_the_move) {
  const Practice entering = practised("levitin", {}, "", "max 3 oats + 5 milk; oats + milk <= 4");
  BOOST_TEST(!contains(hint_in(entering, 1) + hint_in(entering, 2), "milk"));
  BOOST_TEST(hint_in(entering, 3).starts_with("milk can enter: it has -5"));
  const Practice leaving = practised("levitin", {"x"});
  BOOST_TEST(!contains(hint_in(leaving, 1) + hint_in(leaving, 2), "s1"));
  BOOST_TEST((contains(hint_in(leaving, 3), "4/1") && contains(hint_in(leaving, 3), "6/1")));
  BOOST_TEST(hint_in(leaving, 4) == "s1 leaves.\n");
}

BOOST_AUTO_TEST_CASE(the_hints_for_cells_begin_with_the_pivot_row) {
  BOOST_TEST(hint_in(practised("levitin", {"y", "s2"}), 3) == "Row y, column x: 1 ÷ 3 = 1/3.\n");
  BOOST_TEST(hint_in(practised("levitin", {"y", "s2"}, "2/3 0 1 -1/3 2  1/3 1 0 1/3 2"), 3) ==
             "Objective row, column x: -3 - (-5)×(1/3) = -4/3.\n");
}

BOOST_AUTO_TEST_CASE(the_hints_are_about_a_wrong_cell_if_there_is_one) {
  BOOST_TEST(hint_in(practised("levitin", {"y", "s2"}, "7"), 3) ==
             "Row s1, column x: 1 - 1×(1/3) = 2/3.\n");
}

BOOST_AUTO_TEST_CASE(cost_rows_have_hints_of_their_own) {
  const std::string rows = "2/3 0 1 -1/3 2  1/3 1 0 1/3 2";
  const Practice zj = practised("cj-zj", {"y", "S2"}, rows);
  BOOST_TEST(contains(hint_in(zj, 2), "multiply each entry"));
  BOOST_TEST(contains(hint_in(zj, 3), "0×(2/3) + 5×(1/3) = 5/3"));
  BOOST_TEST(contains(hint_in(practised("cj-zj", {"y", "S2"}, rows + " 5/3 5 0 5/3 10"), 3),
                      "3 - (5/3) = 4/3"));
}

// y = 2 - x/3 - w2/3, and so w1 = 2 - 2x/3 + w2/3 and ζ = 10 + 4x/3 - 5w2/3.
BOOST_AUTO_TEST_CASE(a_dictionary_is_practised_as_one) {
  BOOST_TEST(
      practised("vanderbei", {"y", "w2"}, "10 4/3 -5/3  2 -2/3 1/3  2 -1/3 -1/3").cells_left == 0U);
  const Practice as_tableau =
      practised("vanderbei", {"y", "w2"}, "10 -4/3 -5/3  2 -2/3 1/3  2 -1/3 -1/3");
  BOOST_TEST(as_tableau.cells_left == 1U);
  BOOST_TEST(hint_in(as_tableau, 3) == "Equation of ζ, coefficient of x: 4/3.\n");
  BOOST_TEST(contains(hint_in(practised("vanderbei", {"y"}), 2), "negative coefficient"));
}

BOOST_AUTO_TEST_CASE(how_to_write_m_is_said_only_where_there_is_one) {
  BOOST_TEST(!contains(plain(practised("cj-zj", {"y", "S2"}).prompt), "4M"));
  BOOST_TEST(contains(
      plain(practised("cj-zj", {"x", "A1"}, "", "min x + y; 2x + y >= 2; x + 2y >= 3").prompt),
      "4M - 1"));
}

BOOST_AUTO_TEST_SUITE_END()
