#include "serve/worker.hpp"

#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#include <array>
#include <cerrno>
#include <csignal>

namespace pivotrace {
namespace {

using End = Answered::End;

constexpr std::size_t most_workers = 64;

/// With `channel` as its standard input and output. 0 if it cannot be started.
pid_t start(const std::string& program, std::size_t max_seconds, int channel) {
  std::string name = program;
  std::string command = "api";
  std::string limit = "--max-seconds=" + std::to_string(max_seconds);
  const std::array<char*, 4> arguments{name.data(), command.data(), limit.data(), nullptr};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, channel, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, channel, STDOUT_FILENO);
  pid_t child = 0;
  const int error =
      posix_spawn(&child, program.c_str(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  return error == 0 ? child : 0;
}

Answered converse(int channel, std::string_view request, int client) {
  while (!request.empty()) {
    const ssize_t sent = send(channel, request.data(), request.size(), MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) return {End::Failed};
    if (sent > 0) request.remove_prefix(static_cast<std::size_t>(sent));
  }
  shutdown(channel, SHUT_WR);
  Answered answered;
  std::array<char, 16384> buffer{};
  std::array<pollfd, 2> ready{{{channel, POLLIN, 0}, {client, POLLIN, 0}}};
  while (answered.reply.size() <= max_reply_bytes) {
    if (poll(ready.data(), ready.size(), -1) <= 0) continue;
    if (ready[1].revents != 0) {
      if (recv(client, buffer.data(), 1, MSG_PEEK) <= 0) return {End::Abandoned};
      ready[1].fd = -1;  // It has sent its next request already.
    }
    if (ready[0].revents == 0) continue;
    const ssize_t count = read(channel, buffer.data(), buffer.size());
    if (count == 0) return answered;
    if (count < 0 && errno != EINTR) return {End::Failed};
    if (count > 0) answered.reply.append(buffer.data(), static_cast<std::size_t>(count));
  }
  return {End::TooLarge};
}

}  // namespace

Answered Workers::ask(std::string_view request, int client) {
  std::unique_lock lock(mutex_);
  has_room_.wait(lock, [&] { return running_ < most_workers; });
  ++running_;
  lock.unlock();
  Answered answered = run(request, client);
  lock.lock();
  --running_;
  has_room_.notify_one();
  return answered;
}

Answered Workers::run(std::string_view request, int client) const {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) return {End::Failed};
  const pid_t child = start(program_, max_seconds_, ends[1]);
  close(ends[1]);
  Answered answered = child == 0 ? Answered{End::Failed} : converse(ends[0], request, client);
  close(ends[0]);
  if (child == 0) return answered;
  if (answered.end != End::Done) kill(child, SIGKILL);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  if (WIFSIGNALED(status) && WTERMSIG(status) == SIGPROF) return {End::TooSlow};
  if (answered.end == End::Done && status != 0) return {End::Failed};
  return answered;
}

}  // namespace pivotrace
