// Marks as data, their words, and documents that state their own problems.
#include <boost/test/unit_test.hpp>

#include <nlohmann/json.hpp>

#include "support/marking.hpp"
#include "support/support.hpp"

using namespace pivotrace;
using namespace pivotrace::testing;

BOOST_AUTO_TEST_SUITE(marks_as_data)

Ran checked_with(const std::string& arguments, const std::string& work) {
  const Scratch scratch;
  write_file(scratch.path() / "work.md", work);
  return shell("pivotrace check " + arguments + " work.md", scratch.path());
}

nlohmann::json submissions_in(const Ran& ran) {
  BOOST_TEST(schema_violation(ran.out, "check") == "");
  return nlohmann::json::parse(ran.out).at("submissions");
}

std::string against_first() { return std::string("-e '") + first + "' "; }

BOOST_AUTO_TEST_CASE(each_step_has_a_mark_and_each_finding_a_code) {
  // With 11 for 10, the last value is 11 + 4.
  const std::string work = t1 + with(t2, "5/3 10", "5/3 11") + with(t3, "14", "15");
  const nlohmann::json marks =
      submissions_in(checked_with(against_first() + "--format json", work))[0];
  BOOST_TEST(marks["steps"].dump() ==
             R"([{"line":2,"mark":"right","tableau":1},{"line":7,"mark":"wrong","tableau":2},)"
             R"({"line":12,"mark":"follows","tableau":3}])");
  BOOST_TEST(marks["findings"].size() == 1U);
  BOOST_TEST(marks["findings"][0]["code"].dump() == R"("slip")");
  const std::string report = checked_with(against_first(), work).out;
  for (const char* step :
       {"✓ Tableau 1, line 2", "✗ Tableau 2, line 7", "✓ Tableau 3, line 12: no new mistake"})
    BOOST_TEST(contains(report, step), step);
}

BOOST_AUTO_TEST_CASE(a_right_answer_under_an_unread_table_is_not_correct) {
  const std::string work =
      t1 + "x y u v b\nu 9 8 7 6 5\ny 4 9 2 7 3\nz 8 1 6 4 7\n\nx = 3, y = 1, z = 14\n";
  const Ran ran = checked_with(against_first() + "--format json", work);
  const nlohmann::json marks = submissions_in(ran)[0];
  BOOST_TEST(ran.status == 2);
  BOOST_TEST(marks["verdict"].dump() == R"("unreadable")");
  BOOST_TEST(marks["findings"].empty());
  BOOST_TEST(marks["steps"].size() == 1U);
  BOOST_TEST(marks["unchecked"][0]["line"].get<int>() == 7);
  BOOST_TEST(marks["unchecked"][0]["last_line"].get<int>() == 9);
  BOOST_TEST(marks["unreadable"]["line"].get<int>() == 7);
}

BOOST_AUTO_TEST_CASE(a_document_alone_is_marked_against_the_problems_that_it_states) {
  const std::string work =
      "# Question 1\n\nMaximize z = 3x + 5y\nsubject to\nx + y <= 4\nx + 3y <= 6\n\n" + t1 + t2 +
      t3 +
      "# Question 2\n\n$\\min 2x + 3y$\n$x + y \\ge 4$\n$x \\le 3$\n\nAnswer: x = 3, y = 1, z = "
      "10\n";
  const Ran ran = checked_with("--format json", work);
  const nlohmann::json parts = submissions_in(ran);
  BOOST_TEST(ran.status == 1);
  BOOST_TEST_REQUIRE(parts.size() == 2U);
  BOOST_TEST(parts[0]["part"].dump() + parts[0]["verdict"].dump() == R"(1"correct")");
  BOOST_TEST(parts[1]["part"].dump() + parts[1]["verdict"].dump() == R"(2"incorrect")");
  BOOST_TEST(parts[1]["findings"][0]["expected"].dump() == R"("9")");
  BOOST_TEST(checked_with("", with(work, "z = 10", "z = 9")).status == 0);
}

BOOST_AUTO_TEST_CASE(a_problem_that_may_be_misread_is_no_ground_for_blame) {
  const std::string statement = "Maximize\nz = 3x + 5y\nx + y <= 4\n(1.2)\nx + 3y <= 6\n\n";
  BOOST_TEST(checked_with("", statement + t1 + t2 + t3).status == 0);
  BOOST_TEST(checked_with("", with(statement, "<= 4", "<= 5") + t1 + t2 + t3).status == 1);
  BOOST_TEST(contains(
      checked_with("", with(with(statement, "<= 4", "<= 5"), "5y", "7y") + t1 + t2 + t3).err,
      "differs in several places"));
}

BOOST_AUTO_TEST_CASE(a_problem_that_is_not_read_is_not_forgotten) {
  const std::string work = "max 3x + 5y\nx + y <= 4\nx + 3y <= 6\n\n" + t1 + t2 + t3;
  BOOST_TEST(checked_with("", work + "z = -14\n").status == 1);
  BOOST_TEST(contains(
      checked_with(
          "", "We want min -3x - 5y, within the hours that there are.\n\n" + work + "z = -14\n")
          .err,
      "one stated before it"));
  const nlohmann::json parts = submissions_in(checked_with(
      "--format json",
      work + "Question 2\n\nA farmer has land.\n\n" + with(t1, "4", "9") + with(t2, "2\n", "7\n")));
  BOOST_TEST_REQUIRE(parts.size() == 2U);
  BOOST_TEST(parts[1]["verdict"].dump() == R"("unreadable")");
}

BOOST_AUTO_TEST_CASE(a_document_alone_must_state_a_problem) {
  const Ran ran = checked_with("", t1 + t2 + t3);
  BOOST_TEST(ran.status == 2);
  BOOST_TEST(contains(ran.err, "pivotrace check PROBLEM WORK"));
}

BOOST_AUTO_TEST_CASE(check_includes_nothing_of_explain) {
  BOOST_TEST(shell(R"(grep -rl '#include "explain/' src/check src/import)").out == "");
}

BOOST_AUTO_TEST_SUITE_END()
