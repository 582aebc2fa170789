// What can be seen of the browser page on a laptop, on a phone and on paper. CTest runs this on the
// served page and on the single file.
#include <boost/test/unit_test.hpp>

#include "support/browser.hpp"

using namespace pivotrace;
using namespace pivotrace::testing;

BOOST_AUTO_TEST_SUITE(heavy_layout)

struct Inspection : Visit {
  Inspection() {
    browser.evaluate("void (() => {" + read_file(root() / "node_modules/axe-core/axe.min.js") +
                     '\n' + read_file(root() / "tests/support/layout.js") +
                     "Object.assign(window, {flawsOfLayout, isInView}); })()");
  }

  /// What the reader is waiting for is in view, and the page has no flaw.
  void expect(const std::string& reply) {
    BOOST_TEST(browser.evaluate("isInView(given)", reply) == true, reply << " is out of view");
    BOOST_TEST(browser.evaluate("flawsOfLayout()") == "");
  }

  void do_each_job() {
    const std::string table = "#steps > :not(.away) .scroll";
    browser.click("#example option:nth-child(3)");
    browser.click("#style [value=cj-zj]");
    const std::string place = "document.getElementById('next').getBoundingClientRect().toJSON()";
    const nlohmann::json next = browser.evaluate(place);
    for (int step = 2; step <= 3; ++step) {
      browser.click("#next");
      BOOST_TEST(browser.evaluate(place) == next);
      expect(step == 2 ? table + " ~ ul" : table);
    }
    browser.click("#part-sensitivity");
    expect("#solution h2");
    browser.click("#part-plot");
    expect("#parts");

    browser.click("#to-practise");
    choose("entering milk");
    choose("leaving A2");
    browser.press(std::string("7") + Browser::enter);
    browser.click("#give-hint");
    BOOST_TEST(browser.evaluate("isInView('#hint') && isInView('#prompt')") == true);
    expect("#board .wrong");

    browser.click("#to-check");
    browser.click("#sample");
    browser.click("#check");
    expect("#marks .fault");

    browser.click("#dismiss");
    browser.click("#to-teach");
    browser.click("#make-papers");
    expect("#save-course");
    browser.drop("s01.md", read_file(root() / "examples/course/submissions/s01.md"));
    expect("#course-result h2");
    browser.click("[data-handle='student s01'] button");
    expect("#to-report");
    BOOST_TEST(browser.console() == "");
  }
};

BOOST_FIXTURE_TEST_CASE(on_a_laptop, Inspection) {
  browser.resize(1366, 650);
  BOOST_TEST(browser.evaluate("isInView('figure') && isInView('#part-duality')") == true);
  expect("#steps .scroll ~ ul");
  browser.click("#more summary");
  browser.click("#downloads summary");
  do_each_job();
}

BOOST_FIXTURE_TEST_CASE(on_a_phone_in_the_dark_and_on_paper, Inspection) {
  browser.resize(390, 720);
  browser.emulate("screen", "dark");
  expect("#steps .scroll");
  do_each_job();

  browser.click("#to-solve");
  browser.click("#part-steps");
  browser.click("#example option:nth-child(3)");
  browser.await(
      "document.querySelector('#steps .scroll').dataset.cue?.startsWith('Scroll') === true");
  browser.evaluate("void document.querySelector('#steps .scroll').scrollIntoView()");
  browser.evaluate("document.querySelector('#steps .scroll').scrollLeft = 1000");
  BOOST_TEST(browser.evaluate("isInView('#steps tbody th')") == true);

  const std::string colours =
      "['color', 'backgroundColor'].map((key) => getComputedStyle(document.body)[key]).join()";
  BOOST_TEST(browser.evaluate(colours) == "rgb(232, 234, 237),rgb(21, 24, 28)");
  browser.emulate("print", "dark");
  BOOST_TEST(browser.evaluate(colours) == "rgb(26, 26, 26),rgb(255, 255, 255)");
  BOOST_TEST(browser.evaluate("getComputedStyle(document.querySelector('svg')).filter") == "none");
  BOOST_TEST(
      (contains(browser.text("body"), "Optimal:") && !contains(browser.text("body"), "Practise")));
}

BOOST_FIXTURE_TEST_CASE(the_inspection_finds_flaws, Inspection) {
  browser.evaluate("document.querySelector('#steps p').innerHTML = '<input> --relax'");
  browser.evaluate("document.querySelector('#steps p').style.fontSize = '11px'");
  const std::string flaws = browser.evaluate("flawsOfLayout()");
  BOOST_TEST((contains(flaws, "11 px") && contains(flaws, "internal word") &&
              contains(flaws, "axe: label")),
             flaws);
  BOOST_TEST(browser.evaluate("isInView('#board')") == false);
}

BOOST_AUTO_TEST_SUITE_END()
