// What only the single file has to show: the same replies as the program, wherever it is opened.
#include <boost/test/unit_test.hpp>

#include <fmt/core.h>

#include <array>
#include <atomic>
#include <thread>

#include "api/base64.hpp"
#include "read/style.hpp"
#include "support/browser.hpp"
#include "support/random_problems.hpp"
#include "write/json.hpp"

using namespace pivotrace;
using namespace pivotrace::testing;

BOOST_AUTO_TEST_SUITE(heavy_single_file)

nlohmann::json seeded_request(std::size_t number, std::mt19937& random) {
  const auto any = [&](const std::vector<std::string>& words) {
    return words[random() % words.size()];
  };
  const Problem problem = number % 3 == 0 ? random_problem(random) : textbook_problem(random);
  const std::string style = any(built_in_style_names());
  nlohmann::json request = {
      {"command", "solve"}, {"problem", problem_to_json(problem)}, {"style", style}};
  request["lang"] = any({"en", "en-x-page", "es", "pt", "de", "fr"});
  request["format"] = any({"text", "markdown", "latex", "html", "json", "docx"});
  request["rule"] = any({"dantzig", "bland", "greatest-improvement", "steepest-edge"});
  switch (number % 10) {
    case 0: request.update({{"duality", true}, {"sensitivity", true}, {"all_optima", true}}); break;
    case 1:
      request.update({{"method", any({"big-m", "auxiliary", "no-artificials", "revised"})},
                      {"set_rhs", "c1 = 7/2"}});
      break;
    case 2: request["command"] = any({"bases", "plot"}); break;
    case 3:
      request.update({{"command", "convert"}, {"to", any({"text", "lp", "mps", "dual"})}});
      break;
    case 4:
      request.update({{"command", "generate"},
                      {"seed", random()},
                      {"case", any({"unique", "degenerate", "two-phase"})}});
      break;
    case 5: request["command"] = "practise"; break;
    case 6: request["numbers"] = any({"mixed", "decimals"}); break;
    case 7: request["problem"] = problem_to_json(problem).erase(random() % 100, 3); break;
    default:
      const auto format =
          std::array{Format::Text, Format::Latex, Format::Html, Format::Docx}.at(random() % 4);
      std::string work = solve(problem, options_of_style(style)).write({.format = format}, style);
      const std::size_t digit = work.find_first_of("2345678", work.size() / 2);
      if (number % 10 == 9 && format != Format::Docx && digit != std::string::npos) ++work[digit];
      request.update({{"command", "check"},
                      {"rule", nullptr},
                      {"files", {{{"name", "work"}, {"base64", in_base64(work)}}}}});
  }
  return request;
}

BOOST_AUTO_TEST_CASE(its_replies_are_byte_for_byte_those_of_the_program) {
  std::mt19937 random(41);
  std::vector<std::string> requests;
  while (requests.size() < 200) requests.push_back(seeded_request(requests.size(), random).dump());
  // Its C library has its own iconv, and its whole numbers have limbs of half the size.
  for (const char* problem : {"max 2\xf5 + 3\xf3\xe3\xee\xeb\xfc; \xf5 + \xf3\xe3\xee\xeb\xfc <= 4",
                              "max x; 2x \xa1\xdc 3", "max caf\xe9; caf\xe9 <= 3"})
    requests.push_back(nlohmann::json{
        {"command", "solve"}, {"problem_file", {{"name", "p"}, {"base64", in_base64(problem)}}}}
                           .dump());
  std::string dense = "max x0";
  for (int j = 1; j < 40; ++j) dense += " + x" + std::to_string(j);
  for (int cell = 0; cell < 40 * 40; ++cell)
    dense += fmt::format("{}{}x{}{}", cell % 40 == 0 ? ";" : "+", random() % 999 + 1, cell % 40,
                         cell % 40 == 39 ? "<=9999" : "");
  requests.push_back(nlohmann::json{{"command", "solve"}, {"problem", dense}}.dump());

  Browser browser;
  browser.open("file://" + single_file().string());
  const nlohmann::json replies =
      browser.evaluate("(() => {" + read_file(root() / "tests/support/engine.js") +
                           "return repliesOfEngine(given); })()",
                       requests);
  std::size_t answered = 0;
  for (std::size_t i = 0; i < requests.size(); ++i) {
    const std::string expected = answer_request(requests[i]);
    BOOST_TEST((replies.at(i) == expected), i << ": " << requests[i].substr(0, 1500));
    answered += contains(expected, R"("error":)") ? 0U : 1U;
  }
  BOOST_TEST(answered > 150U);
}

BOOST_AUTO_TEST_CASE(it_works_in_the_frame_of_another_site) {
  httplib::Server host;
  const int port = host.bind_to_any_port("127.0.0.1");
  std::atomic<int> other_requests = 0;
  host.Get("/pivotrace.html", [](const httplib::Request& /*request*/, httplib::Response& response) {
    response.set_content(read_file(single_file()), "text/html");
  });
  host.Get("/course", [&](const httplib::Request& request, httplib::Response& response) {
    response.set_content(
        fmt::format("<link rel=icon href='data:,'><iframe width=1200 height=700 sandbox='{}' "
                    "src='http://localhost:{}/pivotrace.html#job=practise'></iframe>",
                    request.get_param_value("allow"), port),
        "text/html");
  });
  host.set_error_handler([&](const httplib::Request& /*request*/, httplib::Response& /*response*/) {
    ++other_requests;
  });
  const std::jthread serving([&] { host.listen_after_bind(); });
  const std::shared_ptr<httplib::Server> stopper(&host,
                                                 [](httplib::Server* server) { server->stop(); });

  Browser browser;
  const std::string course = fmt::format("http://127.0.0.1:{}/course?allow=allow-scripts", port);
  // With the first, the frame has no storage.
  for (const std::string& address : {course, course + "+allow-same-origin"}) {
    browser.open_frame(address);
    browser.click("[data-handle='entering y'] button");
    browser.click("[data-handle='leaving s2'] button");
    browser.press("2/3\t");
    BOOST_TEST(browser.value("#board .right input") == "2/3", address);
  }
  browser.open_frame(course + "+allow-same-origin&again");
  BOOST_TEST(browser.value("#board .right input") == "2/3");
  BOOST_TEST(other_requests == 0);
  BOOST_TEST(browser.evaluate("fetch('/pivotrace.html').then(() => 'sent', () => 'blocked')") ==
             "blocked");
}

BOOST_AUTO_TEST_SUITE_END()
