// Points for students' work. Each expected value is worked out from the rubric of docs/grading.md.
#include <boost/test/unit_test.hpp>

#include "support/marking.hpp"
#include "support/students.hpp"

using namespace pivotrace;
using namespace pivotrace::testing;

BOOST_AUTO_TEST_SUITE(grading)

/// Each text is a student's one file. Then comes how the grades must begin.
using Expected = std::vector<std::pair<std::string, std::string>>;

void expect_grades(const SetClass& set, const Expected& cases) {
  for (std::size_t s = 1; s <= cases.size(); ++s) {
    if (!cases[s - 1].first.empty()) set.put("in/" + id_of(s) + ".txt", cases[s - 1].first);
  }
  const Ran ran = set.run("pivotrace grade hw in -o marked");
  BOOST_TEST_REQUIRE(ran.status == 0, ran.err);
  const auto grades = set.grades();
  for (std::size_t s = 1; s <= cases.size(); ++s) {
    const std::string& wanted = cases[s - 1].second;
    const std::string& got = grades.at(id_of(s));
    BOOST_TEST((contains(wanted, "?") ? got.starts_with(wanted) : got == wanted),
               id_of(s) << ": " << got << " is not " << wanted);
  }
}

void expect_for(const std::string& problem, const std::string& keys, const Expected& cases) {
  expect_grades(SetClass("[[question]]\nproblem = \"" + problem + "\"\n" + keys, cases.size()),
                cases);
}

// With 10 points and two pivots: the set-up has 2, each choice 1, each pivot's arithmetic 2, and
// the conclusion 2.
BOOST_AUTO_TEST_CASE(each_part_has_its_points_and_one_slip_costs_once) {
  const HandWork right = worked_by_hand(first);
  expect_for(first, "points = 10",
             {{right.text(), "10,10"},
              {worked_by_hand(first, {{1, 1}}).text(), "9,9"},
              {worked_by_hand(first, {{2, 0}}).text(), "9,9"},
              {worked_by_hand(first, {{3}}).text(), "9,9"},
              {worked_by_hand(first, {{2}, {3}}).text(), "8,8"},
              {worked_by_hand(first, {{2, 0}, {2}}).text(), "8,8"},
              {worked_by_hand(first, {}, 0).text(), "9,9"},
              {worked_by_hand(first, {{2, 0}}).saying(right.answer).text(), "9,9"},
              {right.saying("x = 1, y = 3, z = 14").text(), "8,8"},
              {right.saying("The optimum is (3, 1, 0, 0), and z = 14.").text(), "10,10"},
              {right.saying("").text(), "8,8"},
              {right.saying("z = 14").text(), "9,9"},
              {right.saying("x = 3, y = 1").text(), "9,9"},
              {right.showing({1, 2}).saying("").text(), "5,5"},
              {right.showing({1, 2}).saying("Optimal: x = 0, y = 2, z = 10").text(), "5,5"},
              {right.showing({1}).text(), "4,4"},
              {right.showing({1, 3}).text(), "7,7"},
              {right.showing({3}).text(), "2,2"},
              {"x = 3, y = 1, z = 14", "2,2"},
              {"z = 14", "1,1"},
              {"x = 4, y = 0, z = 12", "0,0"}});
}

BOOST_AUTO_TEST_CASE(what_is_in_doubt_has_no_points) {
  const HandWork right = worked_by_hand(first);
  const std::string open = ", ? ";
  expect_for(
      first, "points = 10",
      {{"", open + "nothing was handed in"},
       {" ", open + "no work on any question"},
       {"I was ill for 3 days, sorry.", open},
       {"\xFF\xD8\xFF\xE0", open + "the file s04.txt was not read: this is a photo"},
       {t1 + with(t2, "2/3 0 1", "2/3 ? 1") + t3 + right.answer, open + "question 1: line"},
       {right.answer + "\n\n" + right.saying("").text(),
        open + "question 1: a part of the answer is missing"},
       {"max 2x + y\nx + y <= 5\nx <= 4\n\nAnswer: x = 4, y = 1, z = 9", open},
       {right.answer + "\n\n![my tableaux](scan.png)\n", open},
       {worked_by_hand(first, {{2, 0}}).text() + "That is wrong, so I start again.\n\n" +
            right.text(),
        open},
       {"Corners: (0, 0) gives 0, (4, 0) gives 12, (0, 2) gives 10, (3, 1) gives 14.\nAnswer: " +
            right.answer,
        open}});
}

BOOST_AUTO_TEST_CASE(the_teacher_sets_the_shares_and_the_parts_add_up) {
  const std::string slip = worked_by_hand(first, {{2}}).text();
  const std::string bare = "x = 3, y = 1, z = 14";
  expect_for(first,
             "points = 8\nshares = { setup = 0, choices = 0, arithmetic = 1, conclusion = 3 }",
             {{slip, "7.5,7.5"}, {bare, "6,6"}});
  // Thirds of 10 are 3.33, 3.34 and 3.33, and three quarters of the second are 2.505.
  expect_for(first, "points = 10\n[shares]\nsetup = 1\nchoices = 0\narithmetic = 1\nconclusion = 1",
             {{worked_by_hand(first).text(), "10,10"}, {slip, "9.17,9.17"}, {bare, "3.33,3.33"}});
  expect_for(first, "points = 0.3", {{bare, "0.06,0.06"}});
}

BOOST_AUTO_TEST_CASE(a_rule_and_a_method_count_only_where_they_are_asked_for) {
  const std::string x_first =
      t1 + "x y u v b\nx 1 1 1 0 4\nv 0 2 -1 1 2\nz 0 -2 3 0 12\n\n" + t3 + "x = 3, y = 1, z = 14";
  expect_for(first, "points = 10", {{x_first, "10,10"}});
  expect_for(first, "points = 10\nrule = \"dantzig\"", {{x_first, "9,9"}});
  const std::string diet = "min 2x + 3y; x + y >= 4; x + 3y >= 6; x, y >= 0";
  const std::vector<std::string> methods{"two-phase", "big-m", "dual", "revised", "auxiliary"};
  std::vector<std::string> works;
  works.reserve(methods.size());
  for (const std::string& method : methods)
    works.push_back(shell("pivotrace solve -e '" + diet + "' --method " += method).out);
  for (const std::string& asked : methods) {
    Expected cases;
    for (std::size_t k = 0; k < methods.size(); ++k)
      cases.emplace_back(works[k], methods[k] == asked
                                       ? "10,10"
                                       : ", ? question 1: the work does not seem to use");
    expect_for(diet, "points = 10\nmethod = \"" + asked + '"', cases);
  }
}

BOOST_AUTO_TEST_CASE(an_ending_with_no_optimum_must_be_named) {
  const std::string tableaux =
      "x y u b\nu 1 -1 1 2\nz -2 -1 0 0\n\nx y u b\nx 1 -1 1 2\nz 0 -3 2 4\n\n";
  expect_for("max 2x + y; x - y <= 2; x, y >= 0", "points = 10",
             {{tableaux + "The problem is unbounded.", "10,10"},
              {tableaux, "8,8"},
              {"unbounded", "2,2"},
              {tableaux + "It is infeasible.", "8,8"},
              {tableaux + "Ongelma on rajoittamaton.", ", ? "}});
}

// With 12 points, the part that is asked for has 2.
BOOST_AUTO_TEST_CASE(the_dual_shadow_prices_and_ranges) {
  const std::string work = worked_by_hand(first).text();
  const std::string open = ", ? question 1: the part";
  const std::string unclear = ", ? question 1: line";
  expect_for(first, "points = 12\nask = \"shadow-prices\"",
             {{work + "y1 = 2, y2 = 1", "12,12"},
              {work + "Shadow prices: (y1, y2) = (2, 1)", "12,12"},
              {work + "The shadow prices are 2 and 1.", "12,12"},
              {work + "Shadow prices\nconstraint 1: 2\nconstraint 2: 1", "12,12"},
              {work + "y1 = 2, y2 = 3", "11,11"},
              {work + "y1 = 1\ny2 = 2", "10,10"},
              {work + "Shadow prices\nconstraint 2: 1\nconstraint 1: 2", "12,12"},
              {work + "Shadow prices\nconstraint 2: 2\nconstraint 1: 1", open},
              {work + "Shadow prices\nconstraint 1: 7\nconstraint 2: 1", unclear},
              {work + "y1 = (16 - 14)/1 = 2\ny2 = 15 - 14", "12,12"},
              {work + "Shadow prices: y1 = 1 1/2, y2 = 1", "11,11"},
              {work + "y1 = 2 dollars, y2 = 100 cents", unclear},
              {work + "y1 = 2, y2 = 100%", unclear},
              {work + "y1 = -2, y2 = -1", unclear},
              {work + "The shadow prices are 1 and 2.", open},
              {work, open},
              {t1 + t2 + with(t3, "0 0 2 1", "0 0 3 1") + "x = 3, y = 1, z = 14\ny1 = 3, y2 = 1",
               "11,11"}});
  const std::string dual = "min w = 4y1 + 6y2\ny1 + y2 >= 3\ny1 + 3y2 >= 5\ny1, y2 >= 0\n\n";
  expect_for(first, "points = 12\nask = [\"dual\"]",
             {{work + dual, "12,12"},
              {dual + work, "12,12"},
              {work + "min 4a + 6b\n-a - 3b <= -5\na + b >= 3\na, b >= 0", "12,12"},
              {work + with(dual, "y1, y2 >= 0", ""), unclear},
              {work + with(dual, ">= 5", ">= 6"), "11,11"},
              {work + with(dual, "min", "max"), ", ? "},
              {work, open}});
  const std::string ranges = "5/3 <= c1 <= 5, 3 <= c2 <= 9\n2 <= b1 <= 6, 4 <= b2 <= 12\n";
  expect_for(
      first, "points = 12\nask = [\"ranges\"]",
      {{work + ranges, "12,12"},
       {work + "c1 in [1.67, 5]\nc2: from 3 to 9\nb1 ∈ [2,6]\n12 >= b2 >= 4", "12,12"},
       {work + "Allowable increase and decrease\nx 2 4/3\ny 4 2\n\nfirst 2 2\nsecond 6 2", "12,12"},
       {work + with(ranges, "<= 9", "<= 8"), "11.5,11.5"},
       {work + with(ranges, "2 <= b1 <= 6", "b1 >= 2"), "11.5,11.5"},
       {work + "- 1 2/3 <= c1 <= 3 + 2\n- 5-2 <= c2 <= 9\n- 2 <= b1 <= 6\n- 4 <= b2 <= 12.",
        "12,12"},
       {work + with(ranges, "5/3", "1.(6)"), "12,12"},
       {work + "-4/3 <= Δc1 <= 2\n-2 <= Δc2 <= 4\n-2 <= Δb1 <= 2\n-2 <= Δb2 <= 6", "12,12"},
       {work + "-4/3 <= c1 <= 2\n-2 <= c2 <= 4\n-2 <= b1 <= 2\n-2 <= b2 <= 6", unclear},
       {work + with(ranges, "2 <= b1", "-2 <= b1"), unclear},
       {work + with(ranges, "<= 12", "<= 1 dozen"), unclear},
       {work + "5/3 <= c1 <= 5", open},
       {worked_by_hand(first, {{2, 0}}).text() + with(ranges, "<= 12", "<= 13"), unclear}});
}

// At the optimum (2, 4) both rows bind, so c1 may go from -2 to 2, and b1 from -6 to 6.
BOOST_AUTO_TEST_CASE(a_dash_that_may_be_a_minus_or_a_bullet_costs_nothing) {
  const std::string problem = "max x + 2y; -x + y <= 2; x + y <= 6; x, y >= 0";
  const std::string work = "x = 2, y = 4, z = 10\n-2 <= c1 <= 2\nc2 >= 1\n-6 <= b1 <= 6\nb2 >= 2";
  expect_for(problem, "points = 12\nask = 'ranges'",
             {{work, "4,4"},
              {with(work, "-2 <=", "- -2 <="), "4,4"},
              {with(work, "-2 <=", "-3 <="), "3.5,3.5"},
              {with(work, "-2 <=", "- 2 <="), ", ? question 1: line 2"}});
}

BOOST_AUTO_TEST_CASE(the_feedback_has_the_right_values_of_what_was_asked) {
  const SetClass set(
      std::string(
          "[[question]]\npoints = 8\nask = ['dual', 'shadow-prices', 'ranges']\nproblem = '") +
          first + "'",
      1);
  set.put("marked/corrections.csv", "id,question,points,comment\ns01,1,5,\n");
  expect_grades(set, {{worked_by_hand(first).text(), "5,5"}});
  const std::string page =
      shell("sed 's/<[^>]*>//g' marked/feedback/s01.html | tr -d ' \\n'", set.path()).out;
  for (const char* right : {"4y1+6y2", "y1=2;y2=1", "3≤c2≤9;2≤b1≤6;4≤b2≤12"})
    BOOST_TEST(contains(page, right), right << page);
}

const std::string three_questions = R"(
[[question]]
points = 10
generate = { variables = 2, constraints = 3, pivots = 2 }
[[question]]
points = 5
problem = "max 3x + 5y; x + y <= 4; x + 3y <= 6; x, y >= 0"
[[question]]
points = 10
generate = { variables = 3, constraints = 2, pivots = 2 }
)";

BOOST_AUTO_TEST_CASE(each_part_is_matched_to_its_question) {
  const SetClass set(three_questions, 16);
  const auto work = [&](std::size_t s, std::size_t q) {
    return worked_by_hand(set.problem(s, q)).text();
  };
  const auto bare = [&](std::size_t s, std::size_t q) {
    return worked_by_hand(set.problem(s, q)).answer + '\n';
  };
  const std::string full = "10,5,10,25";
  const Expected cases{
      {work(1, 1) + work(1, 2) + work(1, 3), full},
      {"Question 1\n" + work(2, 3) + "Question 2\n" + work(2, 1) + "Question 3\n" + work(2, 2),
       full},
      {"Name: Student AD, s03\nHomework 3, 12 March\n\nQ1.\n" + work(3, 1) + "Q2:\n" + work(3, 2) +
           "Aufgabe 3\n" + work(3, 3),
       full},
      {"Question 1: " + bare(4, 1) + "Question 2: " + bare(4, 2) + std::string(50, ' ') +
           "Question 3: x1 = 99, x2 = 0, x3 = 0, z = 1",
       "2,1,0,3"},
      {"1. " + bare(5, 1) + "2. " + bare(5, 2) + "3. " + bare(5, 3), "2,1,2,5"},
      {set.problem(6, 1) + '\n' + bare(6, 1) + '\n' + set.problem(6, 2) + '\n' + work(6, 2) +
           set.problem(6, 3) + '\n' + bare(6, 3),
       "2,5,2,9"},
      // An answer to one question is not a wrong answer to the others.
      {bare(7, 2), ",1,, ? question 1: no work"},
      {work(8, 1), "10,,, ? question 2: no work"},
      {work(1, 1) + work(9, 2) + work(9, 3),
       ",5,10, ? question 1: the tableaux fit the problem of student s01"},
      {"Question 1\n" + bare(2, 1) + "Question 2\n" + work(10, 2) + "Question 3\n" + work(10, 3),
       ",5,10, ? question 1: the answer is wrong for this student's problem, but right for that of "
       "student s02"},
      {"", full},
      {"", full},
      {"", full},
      {"", ",5,10, ? question 1: there are several versions"},
      {"", "9,,10, ? question 2: no work on this question was found; the file photo.jpg"},
      {"", ",5,10, ? question 1: steps are missing"}};
  for (const std::size_t q : {1U, 2U, 3U}) {
    set.put("in/s11/" + std::string(1, static_cast<char>('d' - q)) + ".txt", work(11, q));
    set.put("in/hw3_s13_part" + std::to_string(q) + ".txt", work(13, q));
    set.put("in/s14/final" + std::to_string(q) + ".txt", work(14, q));
    set.put("in/s16/q" + std::to_string(q) + ".txt", q == 1 ? bare(16, q) : work(16, q));
  }
  const HandWork cut = worked_by_hand(set.problem(12, 1));
  set.put("in/s12/page9.txt", cut.showing({1, 2}).saying("").text());
  set.put("in/s12/page10.txt",
          cut.showing({3}).text() + "Question 2\n" + work(12, 2) + work(12, 3));
  set.put("in/s14/draft.txt", worked_by_hand(set.problem(14, 1), {{2}}).text());
  set.put("in/s15/work.txt", worked_by_hand(set.problem(15, 1), {{2}}).text() + work(15, 3));
  for (const char* photo : {"in/s15/photo.jpg", "in/s16/photo.jpg"})
    set.put(photo, "\xFF\xD8\xFF\xE0");
  set.put("in/untitled.txt", work(5, 1));
  expect_grades(set, cases);
  BOOST_TEST(
      contains(set.file("marked/report.html"), "but its tableaux fit the problem of student s05"));
}

BOOST_AUTO_TEST_CASE(a_key_that_is_handed_in_has_full_marks) {
  const std::string questions = three_questions + R"(ask = ["dual", "shadow-prices", "ranges"]
[[question]]
points = 3
generate = { variables = 2, constraints = 3, case = "two-phase" }
[[question]]
points = 2
generate = { case = "unbounded" })";
  for (const char* flags :
       {"--format text", "--format latex --style cj-zj --lang de",
        "--format html --style chvatal --lang fr", "--format markdown --style taha --lang es",
        "--format docx --style winston --lang pt"}) {
    const SetClass set(questions, 1, flags);
    const Ran ran = set.run(
        "mkdir in && for key in hw/keys.*; do cp $key in/s01.${key##*.}; done && pivotrace grade "
        "hw in -o marked");
    BOOST_TEST(set.grades().at("s01") == "10,5,10,3,2,30",
               flags << ": " << set.grades().at("s01") << ran.err);
  }
}

BOOST_AUTO_TEST_CASE(corrections_are_used_and_kept) {
  const SetClass set(std::string("[[question]]\npoints = 10\nproblem = \"") + first + '"', 3);
  expect_grades(set, {{"x = 3, y = 1, z = 14", "2,2"}, {"\xFF\xD8\xFF\xE0", ", ? "}, {"", ", ? "}});
  BOOST_TEST(set.file("marked/corrections.csv") ==
             "id,name,question,points,comment\ns02,Student AC,1,,\ns03,Student AD,1,,\n");
  set.put("marked/corrections.csv", "points,question,id\n7,1,s02\n");
  expect_grades(set, {{"", "2,2"}, {"", "7,7"}});
  const std::string corrections =
      "id;question;points;comment\r\ns01;q1;;Show <your> work\r\nS02;1;7,5;\r\n";
  set.put("marked/corrections.csv", corrections);
  expect_grades(set, {{"", "2,2"}, {"", "7.5,7.5"}, {"", ", ? nothing"}});
  BOOST_TEST(set.file("marked/corrections.csv") == corrections);
  BOOST_TEST(contains(set.file("marked/feedback/s01.html"), "Show &lt;your&gt; work"));
  for (const char* row : {"s09,1,5,", "s01,2,5,", "s01,1,11,", "s01,1,-1,", "s01,1,five,",
                          "s01,1,7,5", "s02,1,1,\ns02,1,2,"}) {
    set.put("marked/corrections.csv", std::string("id,question,points,comment\n") + row);
    const Ran ran = set.run("pivotrace grade hw in -o marked");
    BOOST_TEST((ran.status == 2 && contains(ran.err, "corrections.csv:")), row << ran.err);
    BOOST_TEST(set.grades().at("s02") == "7.5,7.5");
  }
}

BOOST_AUTO_TEST_SUITE_END()
