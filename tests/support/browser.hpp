// A headless browser, driven through WebDriver as a user would drive it. Elements are CSS
// selectors.
//
// It is Chromium, or Firefox if PIVOTRACE_GECKODRIVER is the path of its driver.
#pragma once

#include "support/served.hpp"
#include "support/support.hpp"

namespace pivotrace::testing {

class Browser {
 public:
  static constexpr const char* backspace = "\uE003";
  static constexpr const char* enter = "\uE007";
  static constexpr const char* right_arrow = "\uE014";

  Browser();
  Browser(const Browser&) = delete;
  Browser& operator=(const Browser&) = delete;
  ~Browser();

  // Each of these waits until the page is no longer busy.
  void open(const std::string& address);
  void reload();
  void back();
  void click(const std::string& element);
  void type(const std::string& element, const std::string& keys);
  /// Sends keys to whatever has the focus.
  void press(const std::string& keys);
  void replace(const std::string& element, const std::string& keys);
  /// Drops a file on the heading of the page.
  void drop(const std::string& name, const std::string& bytes, const std::string& type = "");
  /// Opens a page that has the page in its first frame, and goes into that.
  void open_frame(const std::string& address);

  // Only Chromium can do these.
  void resize(int width, int height);
  /// `medium` is "screen" or "print", and `scheme` "light" or "dark".
  void emulate(const std::string& medium, const std::string& scheme);
  /// Errors and warnings since the last call.
  std::string console();

  /// A promise is waited for. In the expression, `given` is the second argument.
  nlohmann::json evaluate(const std::string& expression, const nlohmann::json& given = {});
  /// Throws unless the expression becomes true.
  void await(const std::string& expression);
  void settle() { await("!document.body.hasAttribute('aria-busy')"); }
  /// What can be seen of it.
  std::string text(const std::string& element);
  std::string value(const std::string& element);
  /// Waits for it.
  std::string downloaded(const std::string& name);

 private:
  nlohmann::json call(const std::string& path,
                      const nlohmann::json& body = nlohmann::json::object());
  std::string path_of(const std::string& element);
  void await_start();

  Scratch downloads_;
  Served driver_;
  std::string session_ = "/session";
};

/// As scripts/site writes it.
inline fs::path single_file() { return root() / "build-site" / "pivotrace.html"; }

/// The page in a browser: as `serve` gives it, or the single file if PIVOTRACE_PAGE is "file".
struct Visit {
  Visit();

  /// Clicks a variable in practice, by the keyboard.
  void choose(const std::string& handle) {
    browser.type("[data-handle='" + handle + "'] button", Browser::enter);
  }

  Served server;
  std::string address;
  Browser browser;
};

}  // namespace pivotrace::testing
