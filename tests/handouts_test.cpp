// What a teacher hands out: the arithmetic of a key, what a worksheet gives away, and the files.
#include <boost/test/unit_test.hpp>

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "import/office/package.hpp"
#include "model/unicode.hpp"
#include "read/style.hpp"
#include "support/marking.hpp"
#include "support/support.hpp"

using namespace pivotrace;
using namespace pivotrace::testing;

BOOST_AUTO_TEST_SUITE(handouts)

/// With no line breaks.
std::string key_of(const std::string& problem, const std::string& flags = "") {
  std::string text = shell(fmt::format("pivotrace solve -e '{}' {}", problem, flags)).out;
  std::ranges::replace(text, '\n', ' ');
  return text;
}

constexpr const char* wyndor = "max 3x + 5y; x <= 4; 2y <= 12; 3x + 2y <= 18";

BOOST_AUTO_TEST_CASE(row_operations_are_those_of_a_blackboard) {
  // y enters in row 2. Row 1 has 0 under it, row 3 has 2, and the objective row -5.
  BOOST_TEST(contains(key_of(wyndor),
                      "y:   new row 2 = row 2 / 2   new row 3 = row 3 - 2·new row 2   new row 4 = "
                      "row 4 + 5·new row 2  Tableau 2"));
  for (const char* part : {"R2 ÷ 2", "R3 - 2R2", "R4 + 5R2", "R1 - R3"})
    BOOST_TEST(contains(key_of(wyndor, "--style edexcel"), part), part);
  for (const std::string& style : built_in_style_names()) {
    const std::string key = key_of(wyndor, "--sensitivity --set-rhs c2=14 --style " + style);
    for (const char* part : {" 0×", " 0·", " 1×", " 1·", "- (-", "+ (-", "c1", "dual val"})
      BOOST_TEST(!contains(key, part), style << ": " << part);
  }
}

BOOST_AUTO_TEST_CASE(the_problem_is_restated_as_it_was_typed) {
  const std::string key = key_of("max 0.3x + y/2; c1: x + 2.50y <= 4; x - .25y <= 7/3");
  for (const char* part : {"z = 0.3x + 1/2 y", "c1: x + 2.50y <=   4", "    x - 0.25y <= 7/3",
                           "constraint c1 and s2 to constraint 2", "-3/10"})
    BOOST_TEST(contains(key, part), part << " is not in " << key);
}

BOOST_AUTO_TEST_CASE(marks_call_a_constraint_by_its_name_or_else_its_number) {
  const std::string work = "x y s1 s2 rhs\n1 1 1 0 4\n1 2 0 1 6\n-3 -2 0 0 0\n";
  std::string report =
      shell(fmt::format(
                "echo '{}' | pivotrace check -e 'max 3x + 2y; wood: x + y <= 4; x + 3y <= 6' -",
                work))
          .out;
  std::ranges::replace(report, '\n', ' ');
  for (const char* part : {"it should be 3, from constraint 2.",
                           "constraint wood (with s1) and constraint 2 (with s2)"})
    BOOST_TEST(contains(report, part), part << " is not in " << report);
}

BOOST_AUTO_TEST_CASE(a_proof_argues_from_the_last_row_unless_duality_is_asked_for) {
  BOOST_TEST(
      contains(key_of(wyndor),
               "every feasible point has z = 36 - 3/2 s2 - s3. Since s2, s3 >= 0, it has z <= 36"));
  BOOST_TEST(contains(key_of(wyndor, "--duality"),
                      "0 for constraint 1, 3/2 for constraint 2 and 1 for constraint 3"));
  // A third of each row: x + y = 10/3 + s1/3 + s2/3.
  for (const char* method :
       {"two-phase", "big-m", "auxiliary", "no-artificials", "dual", "revised"}) {
    BOOST_TEST(
        contains(key_of("min x + y; 2x + y >= 4; x + 2y >= 6", std::string("--method ") + method),
                 "z = 10/3 + 1/3 s1 + 1/3 s2"),
        method);
    // x + y + s1 = 1 and x + y - s2 = 3 give s1 + s2 = -2.
    const std::string key =
        key_of("min x; x + y <= 1; x + y >= 3", std::string("--method ") + method);
    BOOST_TEST((contains(key, "0 = 2 + s1 + s2") || contains(key, "0 = 1 + 1/2 s1 + 1/2 s2") ||
                contains(key, "= -2 - s")),
               method << key);
  }
}

/// From the heading after the problem on.
std::string worksheet_of(const char* problem, const std::string& flags) {
  const std::string sheet = key_of(problem, flags);
  return sheet.substr(sheet.find("Standard form"));
}

BOOST_AUTO_TEST_CASE(a_worksheet_is_the_same_for_all_problems_of_a_size) {
  for (const std::string& style : built_in_style_names()) {
    const std::string flags = "--worksheet --all-optima --duality --style " + style;
    const std::string one_pivot = worksheet_of("max z = x - y; x + y <= 4; x - y <= 9", flags);
    for (const char* other :
         {"max z = 3x + 5y; x + y <= 4; x + 3y <= 6", "min z = 3x + 4y; 2x + y >= 8; x + 3y >= 9",
          "max z = x + y; x - y <= 1; y >= 2", "max z = x + y; x + y <= 1; x + y >= 2"})
      BOOST_TEST(worksheet_of(other, flags) == one_pivot, style << ": " << other);
  }
  BOOST_TEST(key_of(first, "--worksheet").starts_with("Name: ____"));
}

BOOST_AUTO_TEST_CASE(the_teacher_chooses_what_is_given) {
  const auto gives = [](const char* level) {
    const std::string sheet = key_of(first, std::string("--given ") + level);
    return fmt::format("{:d}{:d}{:d}", contains(sheet, "x + 3y      + s2 = 6"),
                       contains(sheet, " -3 "), !contains(sheet, "Tableau 4"));
  };
  BOOST_TEST(gives("problem") + ' ' + gives("standard-form") + ' ' + gives("first-tableau") + ' ' +
                 gives("steps") ==
             "000 100 110 111");
  // The first tableau must not look different for being the last.
  BOOST_TEST(contains(
      key_of("min x + y; x + y <= 4; x + 3y <= 6", "--given first-tableau --style taha"), "Ratio"));
}

BOOST_AUTO_TEST_CASE(a_title_heads_every_format_and_stays_text) {
  const auto titled = [](Format format) {
    return solve(parse(first)).write({.format = format, .title = "Q&A <1> #2\x1b"});
  };
  BOOST_TEST(titled(Format::Text).starts_with("Q&A <1> #2 \n==========="));
  BOOST_TEST(titled(Format::Markdown).starts_with("# Q&amp;A &lt;1&gt; \\#2"));
  BOOST_TEST(contains(titled(Format::Latex), R"(\section*{Q\&A \textless{}1\textgreater{} \#2 })"));
  BOOST_TEST((contains(titled(Format::Html), "<title>Q&amp;A &lt;1&gt; #2 </title>") &&
              !contains(titled(Format::Html), "Simplex method")));
}

BOOST_AUTO_TEST_CASE(a_docx_has_real_tables_and_the_same_bytes_each_time) {
  const std::string bytes =
      solve(parse(first)).write({.format = Format::Docx, .title = "A & B", .language = "de"});
  BOOST_TEST(
      bytes ==
      shell(fmt::format("pivotrace solve -e '{}' --format docx --title 'A & B' --lang de", first))
          .out);
  Package package(bytes);
  const pugi::xml_document document = package.read("word/document.xml");
  // Two systems of constraints, and three tableaux.
  BOOST_TEST(document.select_nodes("/*/w:body/w:tbl").size() == 5U);
  BOOST_TEST(document.select_node("//w:t").node().child_value() == "A & B");
  BOOST_TEST(document.select_nodes("//wpg:wgp").size() == 1U);
  BOOST_TEST(package.read("word/styles.xml").select_node("//w:lang/@w:val").attribute().value() ==
             "de-DE");

  const Scratch folder;
  write_file(
      folder.path() / "key",
      nlohmann::json::parse(answer_request(fmt::format(
          R"({{"command": "solve", "problem": "{}", "format": "docx", "title": "A & B", "lang": "de"}})",
          first)))["output"]
          .get<std::string>());
  BOOST_TEST(shell("base64 -d key", folder.path()).out == bytes);
}

BOOST_AUTO_TEST_CASE(a_tableau_that_is_cut_in_parts_is_read_back_whole) {
  const Problem problem = parse(read_file(root() / "golden" / "formats" / "wide.problem"));
  for (const auto& [format, name] :
       {std::pair{Format::Docx, "key.docx"}, {Format::Latex, "key.tex"}}) {
    const std::string key = solve(problem, options_of_style("hillier"))
                                .write({.format = format, .language = "es"}, "hillier");
    BOOST_TEST(spelling(marks_for(problem, key, {}, name).grade()) == "correct", name);
    if (format == Format::Latex) BOOST_TEST(contains(key, "continuaci"));
  }
}

BOOST_AUTO_TEST_CASE(a_column_keeps_its_greek_heading_when_latex_is_read_back) {
  for (const char32_t letter : std::u32string_view(U"αβγδεζηθικλμνξπρσςτυφχψωΓΔΘΛΞΠΣΦΨΩ")) {
    const std::string name = utf8({&letter, 1});
    const Problem problem = parse(fmt::format("min 2x + 3{0}; x + {0} >= 4; x + 3{0} = 6", name));
    const std::string key =
        solve(problem, options_of_style("cj-zj")).write({.format = Format::Latex}, "cj-zj");
    BOOST_TEST(spelling(marks_for(problem, key, {}, "key.tex").grade()) == "correct", name);
  }
}

BOOST_AUTO_TEST_CASE(an_extension_that_is_not_written_is_refused) {
  const Scratch folder;
  for (const auto& [command, written] :
       {std::pair{"solve -e 'max x'", ".txt, .md, .tex, .html, .docx or .json"},
        {"bases -e 'max x'", ".docx or .json"},
        {"check -e 'max x' --answer 1", ".json or .csv"},
        {"convert -e 'max x'", ".txt, .json, .lp or .mps"},
        {"plot -e 'max x + y'", ".svg"},
        {"generate", ".txt"}}) {
    const Ran ran = shell(fmt::format("pivotrace {} -o key.xlsx", command), folder.path());
    BOOST_TEST((ran.status == 2 && contains(ran.err, "does not write .xlsx") &&
                contains(ran.err, written)),
               ran.err);
  }
  BOOST_TEST(shell("ls", folder.path()).out == "");
  for (const char* flags : {"-o key.DOCX", "-o key", "-o key.dat --format json"})
    BOOST_TEST(shell(std::string("pivotrace solve -e 'max x' ") + flags, folder.path()).status == 0,
               flags);
  BOOST_TEST(read_file(folder.path() / "key.DOCX").starts_with("PK"));
}

BOOST_AUTO_TEST_CASE(a_pivot_is_found_with_or_without_its_subscript_mark) {
  BOOST_TEST(
      contains(key_of("max x_1 + x_4; x_1 + x_4 <= 2", "--pivot x4"), "x_4 enters, as was asked"));
  BOOST_TEST(
      contains(key_of("max x1 + x4; x1 + x4 <= 2", "--pivot x_4:s_1"), "x4 enters, as was asked"));
}

BOOST_AUTO_TEST_SUITE_END()
