// HTTP, by libmicrohttpd. Each connection has a thread, so an idle one holds up no other.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

namespace pivotrace {

struct HttpRequest {
  std::string method;
  std::string path;
  std::map<std::string, std::string> headers = {};  ///< By their names in lower case.
  std::string body = {};
  int socket = -1;  ///< For noticing that the client has gone.

  /// Empty if there is none.
  [[nodiscard]] std::string header(const std::string& name) const {
    return headers.contains(name) ? headers.at(name) : "";
  }
};

struct HttpResponse {
  unsigned status = 200;
  std::string body = {};
  std::map<std::string, std::string> headers = {};
};

struct HttpHandlers {
  /// Sees a request before its body. If it gives a response, the body is thrown away.
  std::function<std::optional<HttpResponse>(const HttpRequest&)> refuse;
  std::function<HttpResponse(const HttpRequest&)> respond;
  /// For a request whose body there is no room for just now.
  std::function<HttpResponse(const HttpRequest&)> is_full;
};

struct Listener {
  int socket;
  unsigned port;
};

/// The port 0 is any that is free. Throws InputError.
Listener listen_on(const std::string& host, std::size_t port);

/// Until the program is stopped. The handlers are called from many threads at once.
[[noreturn]] void serve_http(const Listener& listener, HttpHandlers handlers);

}  // namespace pivotrace
