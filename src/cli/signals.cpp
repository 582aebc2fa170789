#include "cli/signals.hpp"

#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <climits>
#include <csignal>

namespace pivotrace {
namespace {

using Clock = std::chrono::steady_clock;

// A handler can reach nothing but globals.
struct UnfinishedFile {
  std::array<char, PATH_MAX> path{};
  std::atomic<bool> is_set = false;
};
struct {
  std::array<UnfinishedFile, 4> unfinished_files{};  // No command writes more at a time.
  std::atomic<bool> defers = false;
  std::atomic<bool> interrupted = false;
  std::atomic<Clock::rep> interrupted_at = 0;
} state;

void on_signal(int number) {
  if (number == SIGINT && (state.defers || state.interrupted)) {
    const Clock::duration now = Clock::now().time_since_epoch();
    if (!state.interrupted.exchange(true)) state.interrupted_at = now.count();
    // One key press may arrive twice: from the terminal, and from a program that passes it on.
    if (now - Clock::duration(state.interrupted_at.load()) < std::chrono::seconds(1)) return;
  }
  end_by(number);
}

}  // namespace

void end_by(int number) {
  for (const UnfinishedFile& file : state.unfinished_files) {
    if (file.is_set) unlink(file.path.data());
  }
  std::signal(number, SIG_DFL);
  std::raise(number);
}

void handle_signals() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action {};
    sigaction(number, nullptr, &action);
    if (action.sa_handler == SIG_IGN) continue;  // As under nohup.
    action.sa_handler = on_signal;
    action.sa_flags = SA_RESTART;
    sigaction(number, &action, nullptr);
  }
  // Past a quota, or into a closed pipe, a write then fails, and is cleaned up.
  std::signal(SIGXFSZ, SIG_IGN);
  std::signal(SIGPIPE, SIG_IGN);
}

void set_unfinished_file(const std::string& path, bool is_unfinished) {
  for (UnfinishedFile& file : state.unfinished_files) {
    if (!is_unfinished && path == file.path.data()) file.is_set = false;
    if (!is_unfinished || file.is_set || path.size() >= file.path.size()) continue;
    file.path.at(path.copy(file.path.data(), path.size())) = '\0';
    file.is_set = true;
    return;
  }
}

void end_after_working_for(std::size_t seconds) {
  std::signal(SIGPROF, SIG_DFL);
  itimerval timer{};
  timer.it_value.tv_sec = static_cast<time_t>(std::min<std::size_t>(seconds, INT_MAX));
  setitimer(ITIMER_PROF, &timer, nullptr);
}

void defer_interrupt(bool on) { state.defers = on; }

bool is_interrupted() { return state.interrupted; }

}  // namespace pivotrace
