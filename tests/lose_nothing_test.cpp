// No command writes over what it was given, and no student of a folder is dropped.
#include <boost/test/unit_test.hpp>

#include <unistd.h>

#include "support/marking.hpp"
#include "support/students.hpp"

using namespace pivotrace;
using namespace pivotrace::testing;

BOOST_AUTO_TEST_SUITE(lose_nothing)

struct Desk : SetClass {
  Desk() : SetClass(std::string("[[question]]\npoints = 10\nproblem = \"") + first + '"', 3) {
    put("p.txt", first);
    put("in/s01.txt", worked_by_hand(first).text());
  }

  [[nodiscard]] std::string verdicts() const {
    const nlohmann::json marks =
        nlohmann::json::parse(run("pivotrace check p.txt in --format json").out);
    std::string all;
    for (const auto& each : marks.at("submissions"))
      all +=
          each.at("file").get<std::string>() + ' ' + each.at("verdict").get<std::string>() + "; ";
    return all;
  }
};

BOOST_FIXTURE_TEST_CASE(an_input_is_never_the_output, Desk) {
  put("marked/grades.csv", "Student,ID,Section\nA,1,B\n");
  put("again/papers.md", file("class.csv"));
  BOOST_TEST(run("ln -s p.txt link.txt && ln p.txt hard.txt && pivotrace solve p.txt -o h.json && "
                 "pivotrace styles taha -o s.json")
                 .status == 0);
  const std::string sums = "cat p.txt h.json s.json in/* marked/grades.csv again/papers.md | cksum";
  const std::string before = run(sums).out;
  for (const char* command :
       {"solve p.txt -o ./p.txt", "solve p.txt -o link.txt", "solve p.txt -o hard.txt",
        "solve - -o p.txt < p.txt", "convert p.txt -o p.txt", "bases p.txt -o p.txt",
        "show h.json -o h.json", "solve p.txt --style s.json -o s.json", "api -o h.json < h.json",
        "check p.txt in/s01.txt -o in/s01.txt", "check p.txt in -o in/s01.txt", "grade hw in -o in",
        "grade hw . -o in", "grade hw in --gradebook marked/grades.csv -o marked",
        "papers hw.toml --roster again/papers.md --format markdown -o again"}) {
    const Ran ran = run(std::string("pivotrace ") + command);
    BOOST_TEST((ran.status == 2 && contains(ran.err, "-o: ")), command << ": " << ran.err);
    BOOST_TEST(run(sums).out == before, command);
  }
  BOOST_TEST(run("find . -name '.pivotrace-*'").out == "");
}

BOOST_FIXTURE_TEST_CASE(clutter_and_earlier_output_are_no_work, Desk) {
  for (const char* name :
       {"Thumbs.db", "__MACOSX/s02.txt", "~$s02.docx", ".~lock.s02.odt#", "s02/desktop.ini"})
    put(std::string("in/") + name, "?");
  for (const char* output : {"in/marks.txt", "in/marks.txt", "in/m.md --lang de", "in/m.tex",
                             "in/m.html --lang fr", "in/m.docx", "in/m.csv", "in/m.json"})
    BOOST_TEST(run(std::string("pivotrace check p.txt in -o ") + output).status == 0, output);
  BOOST_TEST(run("pivotrace check p.txt in/s01.txt -o in/one.txt && cp -r hw in/hw").status == 0);
  for (int turn = 0; turn < 2; ++turn)
    BOOST_TEST(run("pivotrace grade in/hw in -o in/marked")
                   .out.starts_with("3 students. Graded: 1. To review: 2.\n"));
  BOOST_TEST(verdicts() == "in/s01.txt correct; ");
}

BOOST_FIXTURE_TEST_CASE(a_linked_student_is_followed_and_a_closed_folder_is_a_row, Desk) {
  put("elsewhere/work.txt", "x = 3, y = 1, z = 14");
  BOOST_TEST(run("ln -s ../elsewhere in/s02 && ln -s .. in/up && ln -s . elsewhere/here && ln -s "
                 "gone in/s03")
                 .status == 0);
  BOOST_TEST(verdicts() == "in/s01.txt correct; in/s02/work.txt correct; in/s03 unreadable; ");
  if (geteuid() == 0) return;  // No folder is closed to root.
  BOOST_TEST(run("rm in/s03 && mkdir -m 0 in/s03").status == 0);
  BOOST_TEST(verdicts() == "in/s01.txt correct; in/s02/work.txt correct; in/s03 unreadable; ");
  BOOST_TEST(run("pivotrace grade hw in -o marked; rmdir in/s03").err == "");
  BOOST_TEST((grades().at("s02") == "2,2" &&
              grades().at("s03").starts_with(", ? the file s03 was not read")));
}

BOOST_AUTO_TEST_SUITE_END()
