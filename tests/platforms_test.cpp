// A class of 30 from start to end, with the files of Moodle, Canvas and Gradescope.
#include <boost/test/unit_test.hpp>

#include <fmt/format.h>

#include "course/files/sheet.hpp"
#include "model/unicode.hpp"
#include "support/marking.hpp"
#include "support/students.hpp"
#include "write/zip.hpp"

using namespace pivotrace;
using namespace pivotrace::testing;

BOOST_AUTO_TEST_SUITE(platforms)

constexpr std::size_t class_size = 30;
constexpr std::size_t copier = 9;
constexpr std::size_t absentee = 11;

/// By the rubric, a slip or a wrong choice costs a tenth of a question with two pivots, a wrong
/// conclusion a fifth, and a bare answer earns a fifth. The others have 10, 5 and 15.
const std::map<std::size_t, std::string> planted{
    {2, "9,5,14"}, {3, "10,4.5,14.5"}, {4, "10,4.5,14.5"}, {5, "8,4.5,12.5"}, {6, "10,4,14"},
    {7, "5,5,10"}, {8, "2,1,3"},       {copier, ",5,"},    {10, ",,"},        {absentee, ",,"}};

std::string points_of(std::size_t s) { return planted.contains(s) ? planted.at(s) : "10,5,15"; }
std::string total_of(std::size_t s) { return points_of(s).substr(points_of(s).rfind(',') + 1); }

struct Homework3 : SetClass {
  Homework3()
      : SetClass(R"(title = "Homework 3"
style = "taha"
seed = 7
[[question]]
points = 10
generate = { variables = 2, constraints = 3, pivots = 2, case = "unique" }
[[question]]
points = 5
problem = "max 3x+5y s.t. x+y<=4, x+3y<=6")",
                 class_size) {}

  /// By name.
  [[nodiscard]] std::map<std::string, std::string> files_of(std::size_t s) const {
    if (s == absentee) return {};
    if (s == 10) return {{"IMG_0042.jpg", "\xFF\xD8\xFF\xE0"}};
    std::vector<HandWork> work{worked_by_hand(problem(s == copier ? 1 : s, 1)),
                               worked_by_hand(first)};
    if (s == 2) work[0] = worked_by_hand(problem(s, 1), {{2}});
    if (s == 3) work[1] = worked_by_hand(first, {{1, 1}});
    if (s == 4) work[1] = worked_by_hand(first, {}, 0);
    if (s == 5) work = {worked_by_hand(problem(s, 1), {{2}, {3}}), worked_by_hand(first, {{2, 0}})};
    if (s == 6) work[1].answer = "x = 1, y = 3, z = 14";
    if (s == 7) work[0] = work[0].showing({1, 2}).saying("");
    if (s == 8) work = {work[0].showing({}), work[1].showing({})};
    if (s == 12) return {{"first.txt", work[0].text()}, {"second.txt", work[1].text()}};
    if (s == 13)
      return {{"all.zip",
               zipped({{"hw/work.txt", as_file(work, "txt")}, {"__MACOSX/hw/._work.txt", "?"}})}};
    const std::vector<std::string> types{"txt",   "md",   "tex",  "csv", "html",
                                         "ipynb", "docx", "xlsx", "odt"};
    return {{"hw3." + types[s % types.size()], as_file(work, types[s % types.size()])}};
  }

  /// The pattern has the name, the name as Canvas runs it together, the number, and the file.
  void download(const char* pattern, std::size_t first_number,
                std::map<std::string, std::string> zip = {}) const {
    for (std::size_t s = 1; s <= class_size; ++s) {
      for (const auto& [name, bytes] : files_of(s))
        zip[fmt::format(fmt::runtime(pattern), name_of(s), folded(name_of(s).substr(8)) + "student",
                        first_number + s, name)] = bytes;
    }
    put("download.zip", zipped(zip));
  }

  void grade(const std::string& flags) const {
    const Ran ran = run("pivotrace grade hw download.zip -o marked " + flags);
    BOOST_TEST_REQUIRE(ran.status == 0, ran.err);
    const auto all = grades();
    for (std::size_t s = 1; s <= class_size; ++s) {
      const std::string& got = all.at(id_of(s));
      BOOST_TEST(
          (total_of(s).empty() ? got.starts_with(points_of(s) + " ? ") : got == points_of(s)),
          id_of(s) << ": " << got);
    }
  }

  [[nodiscard]] std::vector<ListRow> rows_of(const std::string& name) const {
    return read_list(file(name), name, "").rows;
  }
};

BOOST_FIXTURE_TEST_CASE(moodle, Homework3) {
  std::string worksheet =
      "\uFEFFID,\"Vollständiger Name\",E-Mail-Adresse,Status,Bewertung,Bestwertung,\"Zuletzt "
      "geändert (Bewertung)\",\"Feedback als Kommentar\"\n";
  for (std::size_t s = class_size; s > 0; --s)
    worksheet += fmt::format("Teilnehmer/in{},\"{}\",{}@example.org,,,\"15,00\",-,{}\n", 500 + s,
                             name_of(s), id_of(s), s == 1 ? "Gut" : "");
  put("worksheet.csv", worksheet);
  download("{0}_{2}_assignsubmission_file/{3}", 500);
  grade("--platform moodle --gradebook worksheet.csv");
  const std::vector<ListRow> rows = rows_of("marked/moodle-grades.csv");
  BOOST_TEST(rows[0].cells == rows_of("worksheet.csv")[0].cells);
  for (std::size_t s = 1; s <= class_size; ++s) {
    const std::vector<std::string>& cells = rows.at(class_size + 1 - s).cells;
    BOOST_TEST(fmt::format("{} {} {}", cells[0], cells[4], cells[6]) ==
               fmt::format("Teilnehmer/in{} {} -", 500 + s,
                           contains(total_of(s), ".") ? with(total_of(s), ".", ",") : total_of(s)));
  }
  BOOST_TEST((rows.back().cells[7] == "Gut" &&
              contains(rows[class_size - 1].cells[7], "Question 1: 9 out of 10")));
  const auto feedback = unzipped(file("marked/moodle-feedback.zip"));
  BOOST_TEST(feedback.size() == class_size - 1);
  BOOST_TEST(feedback.at("Student AC_502_assignsubmission_file/feedback.html") ==
             file("marked/feedback/s02.html"));

  // No page has anything of another student's, not even that of the one who copied.
  for (std::size_t s = 2; s <= class_size; ++s) {
    const std::string page = file("marked/feedback/" + id_of(s) + ".html");
    for (std::size_t other = 1; other <= class_size; ++other)
      BOOST_TEST((contains(page, id_of(other)) || contains(page, name_of(other))) == (other == s),
                 s << " has " << other);
  }
  BOOST_TEST(contains(grades().at(id_of(copier)), "student s01"));
  const std::string report = file("marked/report.html");
  BOOST_TEST((report.find("<h2>To review") < report.find("<h2>Commonest") &&
              report.find("<h2>Commonest") < report.find("<h2>Points")));

  // With blind marking and no folders, only the worksheet tells whose a file is.
  download("Participant_{2}_assignsubmission_file_{3}", 500);
  put("worksheet.csv", [&] {
    while (contains(worksheet, "15,00")) worksheet = with(worksheet, "15,00", "100.00");
    return worksheet;
  }());
  grade("--gradebook worksheet.csv");
  BOOST_TEST(rows_of("marked/moodle-grades.csv")[class_size - 1].cells[4] == "93.33");
}

BOOST_FIXTURE_TEST_CASE(canvas, Homework3) {
  std::string gradebook =
      "Student;ID;SIS User ID;SIS Login ID;Section;Quiz (7000);Homework 3 (7001);Current "
      "Score\n;;;;;Manual Posting;;\n"
      "    Points Possible;;;;;5,00;15,00;(read only)\nStudent, Test;4999;;test;A;;;\n";
  for (std::size_t s = 1; s <= class_size; ++s)
    gradebook += fmt::format("{}, Student;{};{};login;A;4,00;{};80,00\n", name_of(s).substr(8),
                             4100 + s, id_of(s), s == absentee ? "EX" : "");
  put("gradebook.csv", gradebook);
  download("{1}_LATE_{2}_9{2}_{3}", 4100, {{"anon_aB3x9_4101_hw3.txt", "x = 1"}});
  grade("--platform canvas --gradebook gradebook.csv");
  const std::vector<std::string> lines = lines_in(file("marked/canvas-grades.csv"));
  BOOST_TEST(lines.at(0) == "Student;ID;SIS User ID;SIS Login ID;Section;Homework 3 (7001)");
  BOOST_TEST(lines.at(1) == "    Points Possible;;;;;\"15,00\"");
  const std::vector<ListRow> rows = rows_of("marked/canvas-grades.csv");
  BOOST_TEST((rows.at(2 + 3).cells[5] == "14,5" && rows.at(2 + copier).cells[5].empty() &&
              rows.at(2 + absentee).cells[5] == "EX"));
  BOOST_TEST(
      unzipped(file("marked/canvas-feedback.zip")).at("acstudent_LATE_4102_94102_feedback.html") ==
      file("marked/feedback/s02.html"));
  BOOST_TEST(contains(file("marked/report.html"), "anon_aB3x9_4101_hw3.txt"));
  // The names alone are enough, where no two are alike.
  grade("");
  BOOST_TEST(contains(file("marked/canvas-grades.csv"), "\nStudent AD,4103,s03,,,14.5\n"));
}

BOOST_FIXTURE_TEST_CASE(gradescope, Homework3) {
  std::string metadata = "---\n";
  for (std::size_t s = 1; s <= class_size; ++s)
    metadata += fmt::format(
        "submission_{}:\n  :submitters:\n  - :name: Somebody\n    :sid: '{}'\n  :history:\n  - "
        ":id: 1\n    :submitters:\n    - :sid: s01\n",
        30000 + s, id_of(s));
  download("export/submission_{2}/{3}", 30000, {{"export/submission_metadata.yml", metadata}});
  grade("--platform gradescope");
  BOOST_TEST(nlohmann::json::parse(file("marked/results/s03.json")).at("score").dump() == "14.5");
  if (!fs::exists(path() / "marked/autograder.zip") || PIVOTRACE_SANITIZED) return;

  for (const auto& [name, bytes] : unzipped(file("marked/autograder.zip")))
    put("autograder/source/" + name, bytes);
  const auto results_for = [&](std::size_t s, const std::string& email) {
    fs::remove_all(path() / "autograder/submission");
    for (const auto& [name, bytes] : files_of(s)) put("autograder/submission/" + name, bytes);
    put("autograder/submission_metadata.json",
        R"({"users": [{"id": 1, "name": "N. N.", "sid": null, "email": ")" + email + "\"}]}");
    const Ran ran = run("cd autograder && PATH=/usr/bin:/bin bash source/run_autograder");
    BOOST_TEST_REQUIRE(ran.status == 0, ran.err);
    return nlohmann::json::parse(file("autograder/results/results.json"));
  };
  const nlohmann::json slipped = results_for(2, "s02@example.org");
  BOOST_TEST((slipped.at("score") == 14 && slipped.at("tests").size() == 2 &&
              slipped["tests"][0].at("max_score") == 10));
  const nlohmann::json copied = results_for(copier, "s09@example.org").at("tests");
  BOOST_TEST((!copied[0].contains("score") && !contains(copied[0].dump(), "s01") &&
              copied[2].at("visibility") == "hidden"));
  BOOST_TEST(contains(results_for(2, "visitor@example.org").at("output"), "No paper"));
}

BOOST_AUTO_TEST_CASE(a_number_of_another_assignment_does_not_outweigh_a_name) {
  const SetClass set(std::string("[[question]]\npoints = 10\nproblem = \"") + first + '"', 1);
  set.put("old.csv",
          "Identifier,Full name,Group,Grade\nParticipant 1,Ana Lee,Red,\nParticipant 2,Bo "
          "Kim,Blue,\nParticipant 3,Cy Roe,Blue,\n");
  set.put("in/Bo Kim_1_assignsubmission_onlinetext/onlinetext.html", "<p>x = 3, y = 1, z = 14</p>");
  BOOST_TEST(
      set.run("pivotrace papers hw.toml --roster old.csv -o hw && pivotrace grade hw in -o marked")
          .status == 0);
  BOOST_TEST((set.grades().at("2") == "2,2" && contains(set.grades().at("1"), "nothing")));
  // A group's folder has the group's number.
  set.put("groups/Blue_1_assignsubmission_file/a.txt", worked_by_hand(first).text());
  BOOST_TEST(set.run("pivotrace grade hw groups --gradebook old.csv -o marked").status == 0);
  BOOST_TEST((set.grades().at("2") == "10,10" && set.grades().at("3") == "10,10" &&
              contains(set.grades().at("1"), "nothing")));
}

BOOST_AUTO_TEST_CASE(names_stay_text_and_no_id_or_entry_leads_outside) {
  const SetClass set(
      std::string("title = \"<i>50% & $\"\n[[question]]\npoints = 10\nproblem = \"") + first + '"',
      1);
  set.put("class.csv",
          "id,name\n../../up,=1+1\n/etc/x,<script>alert(1)</script>\nCON,\\input{x} & "
          "100%\n.x,@SUM(1)\n");
  set.put("in.zip", zipped({{"../../../CON.txt", "x = 3, y = 1, z = 14"}, {"/<b>.txt", ""}}));
  BOOST_TEST(set.run("pivotrace papers hw.toml --roster class.csv -o a/hw --format latex && "
                     "pivotrace grade a/hw in.zip -o a/marked")
                 .status == 0);
  BOOST_TEST(set.run("ls -A . a a/marked/feedback | LC_ALL=C sort | tr '\\n' ' '").out ==
             "  %2E%2E%2F.%2E%2Fup.html %2Ex.html %2Fetc%2Fx.html %43ON.html .: a "
             "a/marked/feedback: a: class.csv hw hw hw.toml in.zip marked ");
  BOOST_TEST((contains(set.file("a/marked/grades.csv"), ",'=1+1,") &&
              contains(set.file("a/marked/grades.csv"), "100%,2,2,")));
  BOOST_TEST(contains(set.file("a/hw/papers.tex"), "\\textbackslash{}input\\{x\\} \\& 100\\%"));
  const std::string report = set.file("a/marked/report.html");
  BOOST_TEST((!contains(report, "<script>") && !contains(report, "<b>") &&
              !contains(report, "<i>") && contains(report, "href=\"feedback/%2543ON.html\"")));
}

BOOST_AUTO_TEST_SUITE_END()
