// The table of options, and what is made from it.
#include <boost/test/unit_test.hpp>

#include <nlohmann/json.hpp>
#include <regex>

#include "explain/words/catalog.hpp"
#include "import/source.hpp"
#include "options/option.hpp"
#include "support/support.hpp"

using namespace pivotrace;
using namespace pivotrace::testing;

BOOST_AUTO_TEST_SUITE(options)

BOOST_AUTO_TEST_CASE(every_flag_that_was_released_is_still_there) {
  const std::string reading =
      "--input-format --encoding --pick --maximize --minimize --relax --slacks --max-bytes -e ";
  const std::string limits = "--max-pivots --max-cells --max-bytes ";
  const std::string writing =
      "--format --fragment --style --detail --numbers --decimals --worksheet --no-figure ";
  const std::string method = "--method --rule --ties --pivot ";
  for (const auto& [command, flags] : std::vector<std::pair<std::string, std::string>>{
           {"solve", reading + limits + writing + method +
                         "--duality --sensitivity --all-optima --max-optima --set-cost --set-rhs "
                         "--add-row --add-variable"},
           {"check", reading + limits + "--answer --hint --rule --ties --format"},
           {"generate",
            "--seed --variables --constraints --pivots --case --count --format --fragment --style "
            "--method --detail"},
           {"bases",
            reading + limits + "--format --fragment --numbers --decimals --style --max-bases"},
           {"plot", reading + limits + method + "--style --worksheet"},
           {"styles", "--style --format --fragment"},
           {"convert", reading + "--to"},
           {"verify", limits},
           {"show", limits + writing},
           {"serve", "--port --host --max-seconds"}}) {
    const std::string help = shell("pivotrace " + command + " --help").out;
    for (const std::string_view flag : words_of(flags))
      BOOST_TEST(std::regex_search(help, std::regex("\n  " + std::string(flag) + "[ ,]")),
                 command << ' ' << flag);
    const std::string examples =
        shell("pivotrace " + command + " --help | grep '^  pivotrace' | cut -d ' ' -f 4 | uniq")
            .out;
    BOOST_TEST(examples == command + '\n');
  }
}

BOOST_AUTO_TEST_CASE(the_help_and_the_man_page_give_the_defaults) {
  BOOST_TEST(contains(shell("pivotrace solve --help").out,
                      "Which variable enters (dantzig if left out): dantzig, bland"));
  BOOST_TEST(contains(shell("pivotrace solve --help").out, "(2000000 if left out)"));
  BOOST_TEST(contains(shell("pivotrace show --help").out, "(200000000 if left out)"));
  BOOST_TEST(contains(shell("pivotrace --man-page").out, "(8000 if left out)"));
}

BOOST_AUTO_TEST_CASE(a_request_can_name_no_limit) {
  for (const Option& option : option_table()) {
    const nlohmann::json request = {{"command", "choices"}, {option.field(), nullptr}};
    const bool is_limit = option.name.starts_with("max-") || is_among(option.name, "host port");
    BOOST_TEST(answer_request(request.dump()).starts_with(R"({"status":0)") != is_limit,
               option.name);
  }
}

BOOST_AUTO_TEST_CASE(no_message_that_the_page_can_show_names_a_flag) {
  const std::regex flag_or_command(
      R"((^|[ `(])(--[a-z]|-[eo]\b)|[`:] ?pivotrace [a-z]+|\{(option|flag)\})");
  // These are said only by the command line, or are about the flags of another program.
  const std::regex never_on_page(
      R"((usage|file|server|flag|help|man|run|language)\..*|.*raise-max-.*|mathprog\.export|generate\.too-few-found|)"
      R"((solve\.steps-too-large|stated\.too-many-rows)\.hint|option\.(unknown-value|not-a-count))");
  const Catalog& english = *all_catalogs().front();
  std::size_t replaced = 0;
  for (std::size_t subject = 0; subject < catalog_subjects.size(); ++subject) {
    for (const auto& [code, entry] : english.file(subject).entries) {
      if (code.starts_with("page.instead."))
        BOOST_TEST(english.find(code.substr(std::string("page.instead.").size())) != nullptr, code);
      if (std::regex_match(code, never_on_page)) continue;
      BOOST_TEST(!std::regex_search(Language("en-x-page").pattern(code), flag_or_command), code);
      replaced += std::regex_search(entry.english.front(), flag_or_command) ? 1U : 0U;
    }
  }
  BOOST_TEST(replaced > 30U);
}

BOOST_AUTO_TEST_SUITE_END()
