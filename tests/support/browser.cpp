#include "support/browser.hpp"

#include <unistd.h>

#include <cstdlib>
#include <thread>

#include "api/base64.hpp"
#include "model/unicode.hpp"

namespace pivotrace::testing {
namespace {

void wait_until(const std::function<bool()>& is_so, const std::string& what) {
  for (int tries = 0; !is_so(); ++tries) {
    if (tries == 3000) throw std::runtime_error("waited in vain for " + what);
    std::this_thread::sleep_for(std::chrono::milliseconds(15));
  }
}

std::string setting(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

Served started_driver() {
  const std::string gecko = setting("PIVOTRACE_GECKODRIVER");
  if (gecko.empty()) return Served("chromedriver --port=0", "successfully on port ");
  return Served("'" + gecko + "' --port 0 --websocket-port 0", "Listening on 127.0.0.1:");
}

}  // namespace

Browser::Browser() : driver_(started_driver()) {
  nlohmann::json arguments = {"--headless",
                              "--disable-gpu",
                              "--disable-quic",
                              "--disable-dev-shm-usage",
                              "--disable-background-networking",
                              "--disable-component-update",
                              "--disable-sync",
                              "--window-size=1280,900"};
  if (geteuid() == 0) arguments.push_back("--no-sandbox");
  nlohmann::json body;
  nlohmann::json& wanted = body["capabilities"]["alwaysMatch"];
  wanted["timeouts"]["script"] = 100'000;
  wanted["moz:firefoxOptions"] = {{"args", {"-headless", "--width=1280", "--height=900"}},
                                  {"prefs",
                                   {{"browser.download.folderList", 2},
                                    {"browser.download.dir", downloads_.path().string()},
                                    {"browser.download.alwaysOpenPanel", false}}}};
  wanted["goog:loggingPrefs"]["browser"] = "WARNING";
  wanted["goog:chromeOptions"]["args"] = arguments;
  wanted["goog:chromeOptions"]["prefs"]["download.default_directory"] = downloads_.path().string();
  session_ += '/' + call("", body).at("sessionId").get<std::string>();
}

Browser::~Browser() { driver_.client().Delete(session_); }

nlohmann::json Browser::call(const std::string& path, const nlohmann::json& body) {
  const auto [status, reply] = driver_.post(body.dump(), {}, session_ + path);
  if (status != 200)
    throw std::runtime_error(path + ' ' + body.dump().substr(0, 400) + ": " + reply.substr(0, 400));
  return nlohmann::json::parse(reply).at("value");
}

std::string Browser::path_of(const std::string& element) {
  return "/element/" + call("/element", {{"using", "css selector"}, {"value", element}})
                           .front()
                           .get<std::string>();
}

void Browser::await_start() {
  await("document.querySelector('[aria-pressed]') !== null");
  settle();
}

void Browser::open(const std::string& address) {
  call("/url", {{"url", "about:blank"}});
  call("/url", {{"url", address}});
  await_start();
}

void Browser::open_frame(const std::string& address) {
  call("/url", {{"url", address}});
  call("/frame", {{"id", 0}});
  await_start();
}

void Browser::reload() {
  call("/refresh");
  await_start();
}

void Browser::back() {
  evaluate(
      "new Promise((done) => { addEventListener('hashchange', () => done()); history.back(); })");
  settle();
}

void Browser::click(const std::string& element) {
  call(path_of(element) + "/click");
  settle();
}

void Browser::type(const std::string& element, const std::string& keys) {
  call(path_of(element) + "/value", {{"text", keys}});
  settle();
}

void Browser::press(const std::string& keys) {
  nlohmann::json strokes = nlohmann::json::array();
  for (const char32_t key : code_points(keys)) {
    const std::string value = key == U'\t' ? "\uE004" : utf8({&key, 1});
    for (const char* stroke : {"keyDown", "keyUp"})
      strokes.push_back({{"type", stroke}, {"value", value}});
  }
  call("/actions", {{"actions", {{{"type", "key"}, {"id", "keyboard"}, {"actions", strokes}}}}});
  settle();
}

void Browser::replace(const std::string& element, const std::string& keys) {
  const std::string path = path_of(element);  // Once cleared, it may no longer match.
  call(path + "/clear");
  call(path + "/value", {{"text", keys}});
  settle();
}

void Browser::drop(const std::string& name, const std::string& bytes, const std::string& type) {
  evaluate(R"((() => {
    const [name, base64, type] = given;
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name, {type}));
    document.querySelector("h1").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
  })())",
           {name, in_base64(bytes), type});
  settle();
}

void Browser::resize(int width, int height) {
  call("/goog/cdp/execute",
       {{"cmd", "Emulation.setDeviceMetricsOverride"},
        {"params",
         {{"width", width}, {"height", height}, {"deviceScaleFactor", 1}, {"mobile", false}}}});
}

void Browser::emulate(const std::string& medium, const std::string& scheme) {
  const nlohmann::json feature = {{"name", "prefers-color-scheme"}, {"value", scheme}};
  call("/goog/cdp/execute",
       {{"cmd", "Emulation.setEmulatedMedia"},
        {"params", {{"media", medium}, {"features", nlohmann::json::array({feature})}}}});
}

nlohmann::json Browser::evaluate(const std::string& expression, const nlohmann::json& given) {
  return call("/execute/sync", {{"script", "const given = arguments[0]; return " + expression},
                                {"args", nlohmann::json::array({given})}});
}

void Browser::await(const std::string& expression) {
  wait_until([&] { return evaluate(expression) == true; }, expression);
}

std::string Browser::text(const std::string& element) {
  return evaluate("document.querySelector(given).innerText", element);
}

std::string Browser::value(const std::string& element) {
  return evaluate("document.querySelector(given).value", element);
}

std::string Browser::console() {
  if (!setting("PIVOTRACE_GECKODRIVER").empty()) return "";
  const nlohmann::json lines = call("/se/log", {{"type", "browser"}});
  return lines.empty() ? "" : lines.dump();
}

std::string Browser::downloaded(const std::string& name) {
  const fs::path file = downloads_.path() / name;
  wait_until([&] { return fs::exists(file) && fs::file_size(file) > 0; }, name);
  return read_file(file);
}

Visit::Visit()
    : address(setting("PIVOTRACE_PAGE") == "file" ? "file://" + single_file().string()
                                                  : server.address() + '/') {
  browser.open(address);
}

}  // namespace pivotrace::testing
