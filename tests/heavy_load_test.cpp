// The server under a class: no reply is wrong or lost, and it does not grow.
#include <boost/test/unit_test.hpp>

#include <fmt/core.h>

#include <atomic>
#include <fstream>
#include <thread>

#include "support/browser.hpp"

using namespace pivotrace;
using namespace pivotrace::testing;

BOOST_AUTO_TEST_SUITE(heavy_load)

long resident_kilobytes(int pid) {
  std::ifstream status("/proc/" + std::to_string(pid) + "/status");
  long kilobytes = 0;
  for (std::string word; status >> word;) {
    if (word == "VmRSS:") status >> kilobytes;
  }
  return kilobytes;
}

/// Each has an answer of its own: max x + y with 2x + y <= 3n and x + 2y <= 3n is 2n.
bool is_answered(const Served& server, int n) {
  const std::string limit = std::to_string(3 * n);
  nlohmann::json request = {{"command", "solve"},
                            {"problem", "max x + y; 2x + y <= " + limit + "; x + 2y <= " + limit}};
  if (n % 2 == 0)
    request.update({{"command", "check"}, {"answer", "z = " + std::to_string(2 * n)}});
  const auto [status, reply] = server.post(request.dump());
  return status == 200 &&
         contains(reply,
                  n % 2 == 0 ? "Correct." : "z = " + std::to_string(2 * n) + " (the maximum)");
}

bool is_refused(const Served& server, int n) {
  if (n % 20 == 0) return server.post(std::string(500'000, '['), {{"Origin", "null"}}).first == 403;
  const auto [status, reply] = server.post(R"({"command": "solve", "problem": )" +
                                           std::string(static_cast<std::size_t>(n), '['));
  return status == 200 && reply.starts_with(R"({"status":)") && contains(reply, "\"error\"");
}

/// Connections on which nothing is ever sent, as a browser opens them in advance.
class IdleConnections {
 public:
  IdleConnections(const Served& server, std::size_t count) {
    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_port = htons(static_cast<std::uint16_t>(server.port()));
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    while (sockets_.size() < count) {
      sockets_.push_back(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0));
      BOOST_TEST_REQUIRE(
          connect(sockets_.back(), reinterpret_cast<sockaddr*>(&address), sizeof address) == 0);
    }
  }
  IdleConnections(const IdleConnections&) = delete;
  IdleConnections& operator=(const IdleConnections&) = delete;
  ~IdleConnections() { std::ranges::for_each(sockets_, close); }

  [[nodiscard]] bool are_all_open() const {
    return std::ranges::all_of(sockets_, [](int each) {
      char byte = 0;
      return recv(each, &byte, 1, MSG_DONTWAIT) < 0;
    });
  }

 private:
  std::vector<int> sockets_;
};

BOOST_AUTO_TEST_CASE(a_request_does_not_wait_for_idle_connections_to_end) {
  const Served server;
  const IdleConnections idle(server, 200);
  BOOST_TEST(is_answered(server, 1));
  BOOST_TEST(idle.are_all_open());
}

BOOST_AUTO_TEST_CASE(a_request_is_not_charged_for_the_time_of_others) {
  // All the 120 optima of an assignment problem. Twenty of these take more than the limit together.
  std::string objective;
  std::string rows;
  for (int i = 0; i < 5; ++i) {
    objective += fmt::format("+x{0}0+x{0}1+x{0}2+x{0}3+x{0}4", i);
    rows += fmt::format(";x{0}0+x{0}1+x{0}2+x{0}3+x{0}4=1;x0{0}+x1{0}+x2{0}+x3{0}+x4{0}=1", i);
  }
  const nlohmann::json request = {
      {"command", "solve"}, {"problem", "min " + objective + rows}, {"all_optima", true}};
  const Served server(PIVOTRACE_PROGRAM " serve --port 0 --max-seconds 4");
  std::atomic<int> answered = 0;
  std::vector<std::jthread> clients;
  while (clients.size() < 20)
    clients.emplace_back([&] {
      answered += server.post(request.dump()).second.starts_with(R"({"status":0)") ? 1 : 0;
    });
  clients.clear();
  BOOST_TEST(answered == 20);
}

BOOST_AUTO_TEST_CASE(the_page_goes_on_when_the_server_is_back) {
  std::optional<Served> server(std::in_place);
  const std::string again = PIVOTRACE_PROGRAM " serve --port " + std::to_string(server->port());
  Browser browser;
  browser.open(server->address());
  server.reset();
  browser.evaluate("document.getElementById('part-duality').click()");
  browser.await("document.getElementById('busy').innerText.includes('does not answer')");
  server.emplace(again);
  browser.settle();
  BOOST_TEST(browser.text("#solution h2") == "Duality");
  BOOST_TEST(browser.evaluate("document.getElementById('busy').hidden") == true);
}

BOOST_AUTO_TEST_CASE(five_thousand_requests_among_bad_ones) {
  const Served server;
  std::atomic<int> next = 0;
  std::atomic<int> answered = 0;
  std::atomic<int> refused = 0;
  const auto load = [&](int last) {
    std::vector<std::jthread> clients;
    while (clients.size() < 50) {
      clients.emplace_back([&] {
        for (int n = ++next; n <= last; n = ++next) {
          answered += is_answered(server, n) ? 1 : 0;
          refused += n % 10 == 0 && is_refused(server, n) ? 1 : 0;
        }
      });
    }
    clients.clear();
    next = last;
    return resident_kilobytes(server.pid());
  };
  const long warm = load(1000);
  const long end = load(5000);
  BOOST_TEST(answered == 5000);
  BOOST_TEST(refused == 500);
  BOOST_TEST_MESSAGE(warm << " kB after 1,000 requests, and " << end << " kB after 5,000");
  BOOST_TEST((warm > 0 && end < warm + 2000), warm << " kB, and then " << end);
}

BOOST_AUTO_TEST_SUITE_END()
