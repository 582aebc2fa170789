// The jobs of the browser page, done by clicks and keys. CTest runs them on the served page and on
// the single file, and on that in Firefox too.
#include <boost/test/unit_test.hpp>

#include "support/browser.hpp"
#include "support/packages.hpp"
#include "support/random_problems.hpp"
#include "support/students.hpp"

using namespace pivotrace;
using namespace pivotrace::testing;

BOOST_FIXTURE_TEST_SUITE(heavy_site, Visit)

const std::string first_example = "'max z = 3x + 5y; x + y <= 4; x + 3y <= 6; x, y >= 0'";
const std::string work_with_slip =
    "x y u v b\nu 1 1 1 0 4\nv 1 3 0 1 6\nz -3 -5 0 0 0\n\nu 2/3 0 1 -1/3 2\ny 1/3 1 0 1/3 2\nz "
    "-4/3 0 0 5/3 11";

BOOST_AUTO_TEST_CASE(solving) {
  browser.replace("#problem", "max 2a + b\na + b <= ^");
  BOOST_TEST(browser.text("#problem-error").starts_with("Line 2, column 10: "));
  BOOST_TEST(browser.text("#problem-mirror mark") == "^");
  browser.replace("#problem", "max 2a + \"<img src=x>\"\na + \"<img src=x>\" <= 3\na <= 1");
  BOOST_TEST(browser.text("#problem-error") == "");
  BOOST_TEST(contains(browser.text("#solution"), "<img src=x>"));
  BOOST_TEST(contains(browser.text("#notes"), "non-negative is assumed"));

  browser.click("#example option:nth-child(2)");
  browser.click("#style [value=taha]");
  browser.click("#next");
  BOOST_TEST(!contains(browser.text("#steps"), "Optimal:"));
  browser.press(Browser::right_arrow);
  BOOST_TEST(browser.text("#place") == "Step 3 of 3");
  BOOST_TEST(browser.evaluate("document.querySelector('figure .here').dataset.at") == "3");
  const std::string seen = browser.text("#solution");
  BOOST_TEST(contains(seen, "Optimal:"));
  browser.open(browser.evaluate("location.href"));
  BOOST_TEST(browser.text("#solution") == seen);

  browser.click("#downloads summary");
  browser.click("#duality");
  browser.click("[data-format=latex]");
  BOOST_TEST(
      browser.downloaded("solution.tex") ==
      shell("pivotrace solve --format latex --style taha --duality -e " + first_example).out);
  browser.click("#to [value=mps]");
  browser.click("#save-problem");
  BOOST_TEST(browser.downloaded("problem.mps") ==
             shell("pivotrace convert --to mps -e " + first_example).out);
  BOOST_TEST(browser.console() == "");
}

// By hand: y1 + y2 = 3 and y1 + 3y2 = 5 give the prices 2 and 1. With the cost 6 for x, the corner
// (4, 0) gives 24. Two equations in four variables have six bases.
BOOST_AUTO_TEST_CASE(each_part_of_a_solution_is_one_click_away) {
  browser.open(address + "#job=solve&problem=max+3x%2B5y;x%2By<=4;x%2B3y<=6&duality=on&step=0");
  BOOST_TEST(browser.text("#solution h2") == "Duality");
  browser.click("#part-sensitivity");
  BOOST_TEST(browser.text("#solution h2") == "Sensitivity");
  BOOST_TEST(browser.evaluate(
                 "[...document.querySelectorAll('#solution table')[1].tBodies[0].rows].map((row) "
                 "=> row.cells[3].innerText).join()") == "2,1");
  browser.click("#part-what-if");
  browser.type("#set_cost", "x = 6");
  BOOST_TEST(contains(browser.text("#solution"), "z = 24"));
  browser.type("#set_rhs", "c2");
  BOOST_TEST(browser.text("#failure").starts_with("New right-hand side"));
  browser.click("#more summary");
  browser.type("#slacks", "u, v");
  browser.click("#part-bases");
  BOOST_TEST(browser.evaluate("document.querySelector('#solution .grid').tBodies[0].rows.length") ==
             6);
  BOOST_TEST(contains(browser.text("#solution .grid"), "u, v"));
  browser.click("#part-plot");
  BOOST_TEST(
      contains(browser.evaluate("document.querySelector('#solution svg').textContent"), "(3, 1)"));
  browser.back();
  BOOST_TEST(browser.text("#parts [aria-pressed=true]") == "Bases");
  BOOST_TEST(browser.console() == "");
}

BOOST_AUTO_TEST_CASE(practising) {
  browser.click("#to-practise");
  choose("entering s1");
  BOOST_TEST(browser.text("#prompt") == "Not that one: s1 is already basic.");
  choose("entering x");
  browser.click("#undo");
  choose("entering y");
  choose("leaving s1");
  BOOST_TEST(contains(browser.text("#prompt"), "that of s2 is smaller"));
  for (int i = 0; i < 3; ++i) browser.click("#give-hint");
  BOOST_TEST((contains(browser.text("#hint"), "smallest") &&
              !contains(browser.text("#hint"), "s2 leaves")));
  browser.click("#give-hint");
  BOOST_TEST(contains(browser.text("#hint"), "s2 leaves"));
  choose("leaving s2");

  browser.press(std::string("2/3") + Browser::enter + "0\t1\t1/3\t");
  BOOST_TEST(browser.evaluate("document.querySelectorAll('.right').length") == 3);
  BOOST_TEST(browser.text("#prompt").starts_with("Row s1, column s2: that is not right"));
  BOOST_TEST(browser.value(".wrong :focus") == "1/3");
  browser.click("#to-solve");
  browser.click("#to-practise");
  browser.reload();
  browser.replace(".wrong input", "-1/3");
  browser.press("\t2\t0.33\t1\t0\t1/3\t2\t-4/3\t0\t0\t5/3\t11\t");
  BOOST_TEST(browser.value(".wrong :focus") == "11");
  browser.press(std::string("10") + Browser::enter);
  BOOST_TEST(browser.text("#prompt") == "Every number is right.");
  browser.press(Browser::enter);
  browser.open(browser.evaluate("location.href"));
  BOOST_TEST(browser.text("#board h3") == "Tableau 2");
  choose("entering x");
  choose("leaving s1");
  browser.click("#onward");
  BOOST_TEST(contains(browser.text("#board"), "The optimum is unique."));

  browser.click("#generate");
  BOOST_TEST(browser.text("#board h3") == "Tableau 1");
  BOOST_TEST(contains(browser.value("#problem"), "x1, x2 >= 0"));
  BOOST_TEST(browser.console() == "");
}

BOOST_AUTO_TEST_CASE(checking) {
  browser.click("#to-check");
  browser.type("#tableaux", work_with_slip);
  browser.click("#check");
  BOOST_TEST(browser.text("#marks .fault") == "11");
  BOOST_TEST(!contains(browser.text("#marks"), "10"));
  browser.click("#reveal");
  BOOST_TEST(contains(browser.text("#marks"), "should be 10"));
  BOOST_TEST(browser.text("#line-numbers .flagged") == "8");
  browser.click("#marks .link");
  BOOST_TEST(browser.evaluate("(({value, selectionStart: from, selectionEnd: to}) => "
                              "value.slice(from, to))(document.activeElement)") ==
             "z -4/3 0 0 5/3 11");
  browser.click("#to-solve");
  browser.back();
  browser.reload();
  BOOST_TEST(contains(browser.text("#marks"), "should be 10"));

  using namespace std::string_literals;
  browser.drop("answer.txt", "\xFF\xFEx\0=\0003\0,\0y\0=\0001\0"s);
  BOOST_TEST(browser.text("#marks").starts_with("Correct"));
  browser.click("#take-back");
  BOOST_TEST(browser.value("#tableaux") == work_with_slip);
  browser.click("#sample");
  browser.click("#check");
  BOOST_TEST(browser.text("#line-numbers .flagged") == "9");
  browser.reload();
  browser.click("#earlier-work option:nth-child(2)");
  BOOST_TEST(browser.value("#tableaux") == work_with_slip);
  BOOST_TEST(browser.console() == "");
}

BOOST_AUTO_TEST_CASE(any_file_can_be_dropped_anywhere) {
  browser.drop("plan.csv", read_file(root() / "examples" / "plan.csv"));
  BOOST_TEST(contains(browser.text("#offer"), "opened as the problem"));
  browser.click("#take-back");

  browser.drop("key.docx",
               shell("pivotrace solve --format docx -e 'max 2a + b; a + b <= 3; a <= 2'").out);
  BOOST_TEST(browser.text("#marks").starts_with("Correct. All 3"));
  BOOST_TEST(browser.evaluate("document.getElementById('own-problem').checked") == true);

  const Scratch folder;
  shell("pivotrace solve -o key.tex -e " + first_example + " && pdflatex key.tex", folder.path());
  const std::string pdf = read_file(folder.path() / "key.pdf");
  browser.drop("key.pdf", pdf);
  BOOST_TEST(browser.text("#marks").starts_with("Correct. All 3"));

  using namespace std::string_literals;
  const std::string photo = "\xFF\xD8\xFF\xE0"s + std::string(3'000'000, '\0');
  browser.drop("scan.jpg", photo, "image/jpeg");
  BOOST_TEST(contains(browser.text("#marks"), "photo"));

  browser.drop("class.zip", zipped({{"ana.pdf", pdf},
                                    {"ben.txt", work_with_slip},
                                    {"cy.jpg", photo},
                                    {"__MACOSX/._ana.pdf", "x"}}));
  BOOST_TEST(browser.text("#marks p") ==
             "3 submissions: 1 correct, 1 incorrect, 0 incomplete and 1 unreadable.");
  browser.click("#save-table");
  BOOST_TEST(contains(browser.downloaded("marks.csv"), "class.zip/ben.txt,incorrect"));
  browser.click("[data-handle='file class.zip/ben.txt'] button");
  BOOST_TEST(browser.value("#tableaux") == work_with_slip);
  BOOST_TEST(contains(browser.text("#marks"), "should be 10"));
  browser.back();
  BOOST_TEST(browser.text("#marks").starts_with("3 submissions"));

  browser.drop("run.json", shell("pivotrace solve --format json -e " + first_example).out);
  BOOST_TEST(contains(browser.text("#marks"), "14"));
  BOOST_TEST(browser.console() == "");
}

// By the rubric, one slip in two pivots costs a tenth.
BOOST_AUTO_TEST_CASE(an_assignment_from_the_papers_to_the_grades) {
  const SetClass set(
      "title = '<b>Test</b>'\n[[question]]\npoints = 10\n"
      "generate = { variables = 2, constraints = 3, pivots = 2 }",
      3);
  browser.click("#to-teach");
  browser.drop("hw.toml", set.file("hw.toml") + "\npionts = 1");
  browser.click("#make-papers");
  BOOST_TEST(contains(browser.text("#failure"), "pionts"));
  browser.drop("hw.toml", set.file("hw.toml"));
  browser.drop("class.csv", set.file("class.csv"));
  BOOST_TEST(contains(browser.text("#course-result"), "<b>Test</b>"));
  browser.click("#save-course");
  const std::string papers = browser.downloaded("papers.zip");
  for (const std::string name : {"papers.json", "papers.html", "keys.html", "papers/s03.html"})
    BOOST_TEST((unzipped(papers).at(name) == set.file("hw/" + name)), name);

  // Another day, in a browser that has kept nothing.
  browser.evaluate("sessionStorage.clear()");
  browser.reload();
  browser.click("#to-teach");
  browser.drop("papers.zip", papers);
  const std::string work =
      zipped({{"s01.docx", as_file({worked_by_hand(set.problem(1, 1))}, "docx")},
              {"s02.txt", worked_by_hand(set.problem(2, 1), {{2}}).text()},
              {"s03.jpg", "\xFF\xD8\xFF\xE0"}});
  browser.drop("work.zip", work);
  BOOST_TEST(contains(browser.text("#course-result"), "To review: 1"));
  browser.type("[id='points 1 s03']", std::string("11") + Browser::enter);
  BOOST_TEST(browser.text("#failure") != "");
  browser.press(std::string(Browser::backspace) + Browser::backspace + "6.5" + Browser::enter);
  BOOST_TEST(contains(browser.text("#course-result"), "To review: 0"));
  browser.click("[data-handle='student s02'] button");
  BOOST_TEST(contains(browser.text("#course-result"), "9 out of 10"));
  browser.type("[id='comment 1 s02']", std::string("=Nearly, \"there\"") + Browser::enter);
  browser.click("#to-report");
  browser.click("#save-course");
  const auto marked = unzipped(browser.downloaded("grades.zip"));

  set.put("work.zip", work);
  set.put("marked/corrections.csv", marked.at("corrections.csv"));
  BOOST_TEST_REQUIRE(set.run("pivotrace grade hw work.zip -o marked").status == 0);
  const auto grades = set.grades();
  BOOST_TEST(grades.at("s01") + ' ' + grades.at("s02") + ' ' + grades.at("s03") ==
             "10,10 9,9 6.5,6.5");
  for (const std::string name : {"grades.csv", "report.html", "feedback/s02.html"})
    BOOST_TEST((marked.at(name) == set.file("marked/" + name)), name);
  BOOST_TEST(contains(marked.at("feedback/s02.html"), " =Nearly, "));
  BOOST_TEST(browser.console() == "");
}

BOOST_AUTO_TEST_CASE(what_replaces_the_users_work_can_be_undone) {
  const std::string own = "max 2a + b; a + b <= 3; a <= 2";
  browser.replace("#problem", own);
  browser.click("#to-practise");
  choose("entering a");
  choose("leaving s2");
  browser.press("0\t");
  browser.back();
  browser.click("#to-practise");
  BOOST_TEST(browser.value("#board .right input") == "0");
  for (const char* control :
       {"#example option:nth-child(3)", "#generate", "#style [value=chvatal]", "#undo"}) {
    browser.click(control);
    BOOST_TEST(browser.evaluate("document.querySelector('#board input')").is_null(), control);
    browser.click("#take-back");
    BOOST_TEST(browser.value("#problem") == own, control);
    BOOST_TEST(browser.value("#board .right input") == "0", control);
  }
  browser.click("#example option:nth-child(3)");
  browser.click("#dismiss");
  browser.reload();
  browser.click("#example optgroup option");
  BOOST_TEST(browser.value("#problem") == own);
}

BOOST_AUTO_TEST_CASE(a_long_run_can_be_cancelled) {
  browser.evaluate("void (location.hash = new URLSearchParams({problem: given}))", slow_problem());
  browser.await("!document.getElementById('busy').hidden");
  browser.click("#cancel");
  BOOST_TEST(browser.text("#failure p") == "That was cancelled.");
  browser.click("#example option:nth-child(2)");
  BOOST_TEST(browser.text("#place") == "Step 1 of 3");
}

BOOST_AUTO_TEST_CASE(the_language_is_the_browsers_until_another_is_chosen) {
  browser.evaluate(R"((() => {
    Object.defineProperty(navigator, "languages", {value: ["it", "pt-BR", "en"]});
    location.hash = "job=solve";
  })())");
  browser.await("document.getElementById('solution').innerText.includes('Quadro 1')");
  browser.click("#lang [value=de]");
  BOOST_TEST(browser.evaluate("document.documentElement.lang") == "de");
  BOOST_TEST(browser.text("#place") == "Schritt 1 von 3");
  browser.open(browser.evaluate("location.href"));
  browser.replace("#problem", "max 2a + b\na + b <= ^");
  BOOST_TEST(browser.text("#problem-error").starts_with("Zeile 2, Spalte 10: "));
  browser.click("#example option:nth-child(3)");
  browser.click("#to-practise");
  browser.click("#more summary");
  BOOST_TEST(!contains(browser.text("body"), "page."));
  BOOST_TEST(!contains(browser.text("body"), " the "));
  BOOST_TEST(browser.console() == "");
}

BOOST_AUTO_TEST_SUITE_END()
