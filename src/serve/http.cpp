#include "serve/http.hpp"

#include <microhttpd.h>
#include <netdb.h>
#include <netinet/in.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <memory>
#include <stdexcept>
#include <utility>

#include "model/notice.hpp"
#include "model/unicode.hpp"

namespace pivotrace {
namespace {

constexpr rlim_t most_connections = 2000;
/// With the cookies, which all the programs on a host share.
constexpr std::size_t most_header_bytes = 256'000;
constexpr unsigned most_idle_seconds = 30;
/// Of all the requests that are in hand.
constexpr std::size_t most_held_bytes = 300'000'000;

struct Service {
  HttpHandlers handlers;
  std::atomic<std::size_t> held_bytes = 0;
};

struct Exchange {
  HttpRequest request;
  std::optional<HttpResponse> refusal = {};
};

void drop_body(Exchange& exchange, Service& service) {
  service.held_bytes -= std::exchange(exchange.request.body, {}).size();
}

void take_piece(std::string_view piece, Exchange& exchange, Service& service) {
  exchange.request.body += piece;
  service.held_bytes += piece.size();
  if (service.held_bytes <= most_held_bytes) return;
  drop_body(exchange, service);
  exchange.refusal = service.handlers.is_full(exchange.request);
}

MHD_Result take_header(void* request, MHD_ValueKind /*kind*/, const char* name, const char* value) {
  const std::string key = folded(name);
  if (key != "cookie") static_cast<HttpRequest*>(request)->headers[key] = value;
  return MHD_YES;
}

MHD_Result send_response(MHD_Connection* connection, HttpResponse response) {
  MHD_Response* made = MHD_create_response_from_buffer(response.body.size(), response.body.data(),
                                                       MHD_RESPMEM_MUST_COPY);
  if (made == nullptr) return MHD_NO;
  for (const auto& [name, value] : response.headers)
    MHD_add_response_header(made, name.c_str(), value.c_str());
  const MHD_Result result = MHD_queue_response(connection, response.status, made);
  MHD_destroy_response(made);
  return result;
}

/// Called when the headers have come, then for each piece of the body, and then once more.
MHD_Result on_request(void* context, MHD_Connection* connection, const char* path,
                      const char* method, const char* /*version*/, const char* piece,
                      std::size_t* size, void** state) try {
  Service& service = *static_cast<Service*>(context);
  const HttpHandlers& handlers = service.handlers;
  if (*state == nullptr) {
    auto begun = std::make_unique<Exchange>(Exchange{{method, path}});
    MHD_get_connection_values(connection, MHD_HEADER_KIND, take_header, &begun->request);
    begun->request.socket =
        MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
    begun->refusal = handlers.refuse(begun->request);
    *state = begun.release();
    return MHD_YES;
  }
  Exchange& exchange = *static_cast<Exchange*>(*state);
  if (*size > 0) {
    // A client that is still sending would not hear an early refusal.
    if (!exchange.refusal) take_piece({piece, *size}, exchange, service);
    *size = 0;
    return MHD_YES;
  }
  // The time of the work must not count as idle.
  MHD_set_connection_option(connection, MHD_CONNECTION_OPTION_TIMEOUT, 0U);
  HttpResponse response = exchange.refusal ? *exchange.refusal : handlers.respond(exchange.request);
  MHD_set_connection_option(connection, MHD_CONNECTION_OPTION_TIMEOUT, most_idle_seconds);
  return send_response(connection, std::move(response));
} catch (const std::exception&) {
  return MHD_NO;  // It closes the connection.
}

void on_request_ended(void* service, MHD_Connection* /*connection*/, void** state,
                      MHD_RequestTerminationCode /*why*/) {
  const std::unique_ptr<Exchange> exchange(static_cast<Exchange*>(*state));
  if (exchange) drop_body(*exchange, *static_cast<Service*>(service));
}

/// Each takes a file descriptor, and some are needed for the workers.
unsigned possible_connections() {
  rlimit files{};
  getrlimit(RLIMIT_NOFILE, &files);
  files.rlim_cur = std::max(files.rlim_cur, std::min(files.rlim_max, 2 * most_connections));
  setrlimit(RLIMIT_NOFILE, &files);
  return static_cast<unsigned>(std::min(most_connections, files.rlim_cur * 3 / 4));
}

}  // namespace

Listener listen_on(const std::string& host, std::size_t port) {
  constexpr std::size_t last_port = 65535;
  if (port > last_port) refuse_input({"server.no-such-port"});
  const Facts facts{{"host", host}, {"port", port}};
  addrinfo wanted{};
  wanted.ai_socktype = SOCK_STREAM;
  addrinfo* found = nullptr;
  if (getaddrinfo(host.c_str(), std::to_string(port).c_str(), &wanted, &found) != 0)
    refuse_input({"server.cannot-listen", facts});
  const std::unique_ptr<addrinfo, void (*)(addrinfo*)> addresses(found, freeaddrinfo);
  for (addrinfo* address = found; address != nullptr; address = address->ai_next) {
    const int listener = socket(address->ai_family, SOCK_STREAM | SOCK_CLOEXEC, 0);
    const int yes = 1;
    if (listener < 0) continue;
    setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
    if (bind(listener, address->ai_addr, address->ai_addrlen) == 0 &&
        listen(listener, SOMAXCONN) == 0) {
      std::array<char, NI_MAXSERV> bound{};
      getsockname(listener, address->ai_addr, &address->ai_addrlen);
      getnameinfo(address->ai_addr, address->ai_addrlen, nullptr, 0, bound.data(), bound.size(),
                  NI_NUMERICSERV);
      return {listener, static_cast<unsigned>(std::stoul(bound.data()))};
    }
    const bool is_taken = errno == EADDRINUSE;
    close(listener);
    if (is_taken) refuse_input({"server.port-in-use", facts});
  }
  refuse_input({"server.cannot-listen", facts});
}

void serve_http(const Listener& listener, HttpHandlers handlers) {
  Service service{std::move(handlers)};
  const MHD_Daemon* daemon = MHD_start_daemon(
      MHD_USE_THREAD_PER_CONNECTION | MHD_USE_POLL_INTERNAL_THREAD, 0, nullptr, nullptr, on_request,
      &service, MHD_OPTION_LISTEN_SOCKET, listener.socket, MHD_OPTION_CONNECTION_LIMIT,
      possible_connections(), MHD_OPTION_CONNECTION_MEMORY_LIMIT, most_header_bytes,
      MHD_OPTION_CONNECTION_TIMEOUT, most_idle_seconds, MHD_OPTION_NOTIFY_COMPLETED,
      on_request_ended, &service, MHD_OPTION_END);
  if (daemon == nullptr) throw std::runtime_error("libmicrohttpd did not start");
  while (true) pause();
}

}  // namespace pivotrace
