// The LaTeX compiles, is large enough to read, stays on the page, and lines up.
#include <boost/test/unit_test.hpp>

#include <fmt/core.h>

#include <regex>
#include <set>

#include "read/style.hpp"
#include "support/students.hpp"

using namespace pivotrace;
using namespace pivotrace::testing;

BOOST_AUTO_TEST_SUITE(heavy_latex)

/// Compiles page.tex, and returns what pdftotext with these flags reads in it.
std::string compiled(const Scratch& folder, const std::string& flags = "") {
  const bool asks_for_lua =
      read_file(folder.path() / "page.tex").starts_with("% !TEX program = lualatex");
  const Ran ran =
      shell(fmt::format("{} -interaction=nonstopmode -halt-on-error -no-shell-escape page.tex",
                        asks_for_lua ? "lualatex" : "pdflatex"),
            folder.path());
  BOOST_TEST_REQUIRE(ran.status == 0, ran.out);
  const std::string log = read_file(folder.path() / "page.log");
  for (const char* fault : {"Overfull", "Missing character"}) {
    BOOST_TEST(!contains(log, fault), log.substr(std::min(log.find(fault), log.size()), 400));
  }
  return shell("pdftotext " + flags + " page.pdf -", folder.path()).out;
}

std::string typeset(const std::string& arguments, const std::string& flags = "") {
  const Scratch folder;
  const Ran ran = shell("pivotrace " + arguments + " --format latex");
  BOOST_TEST_REQUIRE(ran.status <= 1, ran.err);
  write_file(folder.path() / "page.tex", ran.out);
  BOOST_TEST_INFO_SCOPE(arguments);
  return compiled(folder, flags);
}

BOOST_AUTO_TEST_CASE(every_style) {
  for (const std::string& style : built_in_style_names()) {
    for (const char* problem :
         {"golden/second-reference.problem", "examples/signs.txt --numbers mixed",
          "examples/diet.txt --worksheet"}) {
      BOOST_TEST(contains(typeset(fmt::format("solve {} --style {}", problem, style)), "Answer"));
    }
  }
  BOOST_TEST(contains(typeset("check examples/workshop.txt examples/class"), "Commonest"));
  BOOST_TEST(contains(typeset("styles"), "vanderbei"));
  for (const char* start : {"--method revised", "--method dual --style chvatal", "--style cj-zj"}) {
    const std::string text = typeset(
        fmt::format("solve -e 'min 3x + 3y; 2x + y >= 8; x + y >= 5' {} --duality --sensitivity "
                    "--all-optima --set-rhs c1=12 --add-variable 'v: cost=1, c1=1'",
                    start));
    BOOST_TEST((contains(text, "Binding") && !contains(text, "[U+")));
  }
  BOOST_TEST(contains(typeset("bases golden/cycle.problem"), "Extreme points"));
}

struct Printed {
  std::size_t pages;
  int smallest_type;  ///< In points, of all but subscripts.
};

Printed printed(const std::string& arguments) {
  const Scratch folder;
  write_file(folder.path() / "page.tex", shell("pivotrace " + arguments + " --format latex").out);
  BOOST_TEST_INFO_SCOPE(arguments);
  const std::string text = compiled(folder);
  // At this zoom, a size is in thirds of a point. Subscripts have fonts of their own.
  Printed seen{static_cast<std::size_t>(std::ranges::count(text, '\f')), 100};
  if (contains(read_file(folder.path() / "page.log"), "\nptshrink\n")) seen.smallest_type = 0;
  const std::regex font(R"re(<fontspec id="\d+" size="(\d+)" family="[^"]*?(\d*)(-\w+)?")re");
  for (const std::string& line : lines_in(
           shell("pdftohtml -xml -stdout -zoom 3 -fontfullname page.pdf", folder.path()).out)) {
    std::smatch match;
    if (std::regex_search(line, match, font) && match[2] != "7" && match[2] != "5")
      seen.smallest_type = std::min(seen.smallest_type, std::stoi(match[1]) / 3);
  }
  return seen;
}

BOOST_AUTO_TEST_CASE(a_small_key_takes_two_pages_and_no_type_is_small) {
  const std::string minimum =
      "solve -e 'min 4x1 + x2; 3x1 + x2 = 3; 4x1 + 3x2 >= 6; x1 + 2x2 <= 4; x1, x2 >= 0' ";
  for (const std::string& style : built_in_style_names()) {
    const Printed small = printed(minimum + "--style " + style);
    BOOST_TEST((small.pages <= 2 && small.smallest_type == 9),
               style << ": " << small.pages << " pages, " << small.smallest_type);
    BOOST_TEST(printed("solve golden/formats/wide.problem --method big-m --style " + style)
                       .smallest_type == 9,
               style);
  }
  for (const char* language : {"es", "pt", "de", "fr"}) {
    BOOST_TEST(printed(minimum + "--lang " + language).pages <= 2U, language);
    BOOST_TEST(printed(minimum +
                       "--given first-tableau --duality --sensitivity --style hillier --lang " +
                       language)
                   .smallest_type == 9);
  }
  // A number that is wider than the page is the one thing that is shrunk.
  BOOST_TEST(printed("solve -e 'max x; x <= 1e200/3'").smallest_type < 9);
}

BOOST_AUTO_TEST_CASE(wide_and_long_problems_and_numbers) {
  std::string problem = "max x0";
  for (int j = 1; j < 26; ++j) problem += fmt::format(" - {}/7 x{}", j, j);
  for (int i = 1; i < 26; ++i) problem += fmt::format("; {}x0 + x{} <= {}", i, i, 100 - i);
  for (const char* style : {"tabular", "matrix", "chvatal"}) {
    typeset(fmt::format("solve -e '{}' --detail full --style {}", problem, style));
  }
  typeset(fmt::format("solve -e 'max {0}; {0} + y <= 1e200/3; {1}: y <= 1'", std::string(120, 'w'),
                      std::string(200, 'm')));
}

BOOST_AUTO_TEST_CASE(two_fragments_in_a_plain_article) {
  const Scratch folder;
  write_file(folder.path() / "one.tex",
             shell("pivotrace solve examples/diet.txt --style cj-zj --fragment").out);
  write_file(folder.path() / "two.tex",
             shell("pivotrace solve tests/support/odd_names.json --fragment").out);
  write_file(folder.path() / "page.tex",
             R"(\documentclass[12pt]{article}\usepackage{amsmath,graphicx,tikz}
      \begin{document}\input{one}\input{two}\end{document})");
  BOOST_TEST(contains(compiled(folder), "Table 3"));
}

BOOST_AUTO_TEST_CASE(names_stay_text) {
  const std::string text = typeset("solve tests/support/odd_names.json --style winston");
  for (const char* name : {"a_b%&<|\\", "</script><b>*x*", "c$t_%", "\\input{a}#~^"}) {
    BOOST_TEST(contains(text, name), name);
  }
  BOOST_TEST(!contains(
      shell("pivotrace solve -e 'max Größe + λ; Größe + λ <= 1' --format latex").out, "fontspec"));
  const std::string foreign = typeset(
      "solve -e 'max κέρδος = 2 стол + 桌子; стол + 桌子 <= 1' --lang fr --title 'Задача 1'");
  for (const char* name : {"κέρδος", "стол", "桌子", "Задача 1", "Réponse"})
    BOOST_TEST(contains(foreign, name), name);
}

BOOST_AUTO_TEST_CASE(each_student_begins_on_a_new_page) {
  const SetClass set(R"(title = "Test #1 & 50%"
[[question]]
points = 10
generate = { variables = 3, constraints = 3, case = "two-phase" }
[[question]]
points = 5
problem = "max x + y; x + 2y <= 4; x <= 3; x, y >= 0"
ask = ["dual", "shadow-prices", "ranges"])",
                     1);
  const std::string odd = R"(\input{a} O'Neil_$)";
  for (const std::string other : {"Zoë Núñez", "王芳"}) {
    set.put("class.csv", fmt::format("id,name\na_1,{}\nb,{}\n", odd, other));
    BOOST_TEST_REQUIRE(
        set.run("pivotrace papers hw.toml --roster class.csv -o hw --format latex").status == 0);
    for (const std::string name : {"papers", "keys"}) {
      const Scratch folder;
      write_file(folder.path() / "page.tex", set.file("hw/" + name + ".tex"));
      const std::string text = compiled(folder, "-layout");
      BOOST_TEST(contains(text, "\nQuestion 2"), text);
      BOOST_TEST(contains(text, R"(\input{a} O)"), text);
      const std::size_t second = text.rfind('\f', text.find(other));
      BOOST_TEST_REQUIRE((contains(text, other) && second != std::string::npos), text);
      BOOST_TEST(contains(text.substr(second, 40), "Test #1 & 50%"), text.substr(second));
      BOOST_TEST((name == "keys" || std::ranges::count(text, '\f') == 2));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_column_is_at_one_place_in_every_tableau) {
  const std::string words = typeset(
      "solve golden/first-reference.problem --style taha --detail tableaux --no-figure", "-bbox");
  const std::regex heading(R"re(xMax="(\d+)[^>]*>Solution<)re");
  std::multiset<std::string> places;
  for (std::sregex_iterator match(words.begin(), words.end(), heading);
       match != std::sregex_iterator(); ++match) {
    places.insert((*match)[1]);
  }
  BOOST_TEST_REQUIRE(places.size() == 3U);
  BOOST_TEST(places.count(*places.begin()) == 3U);
}

// Their fractions are nearly as large as the text, and the reasons stand beside the tableaux.
BOOST_AUTO_TEST_CASE(a_key_that_is_printed_to_pdf_is_marked_correct) {
  const std::string problem = " -e 'max 3x + 5y; x + y <= 4; x + 3y <= 6; x, y >= 0' ";
  for (const char* style : {"levitin", "taha", "matrix", "chvatal"}) {
    const Scratch folder;
    shell("pivotrace solve -o page.tex" + problem + "--style " + style, folder.path());
    compiled(folder);
    BOOST_TEST(shell("pivotrace check" + problem + "page.pdf", folder.path())
                   .out.starts_with("Correct. All 3"),
               style);
  }
}

BOOST_AUTO_TEST_SUITE_END()
