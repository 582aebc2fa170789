// Each request is answered by a process of its own, `pivotrace api`. So it can be stopped when its
// time is up, it shares the processor fairly, and its memory goes back to the system.
#pragma once

#include <condition_variable>
#include <mutex>
#include <string>
#include <string_view>
#include <utility>

namespace pivotrace {

struct Answered {
  enum class End { Done, TooSlow, TooLarge, Abandoned, Failed };
  End end = End::Done;
  std::string reply = {};
};

constexpr std::size_t max_reply_bytes = 20'000'000;

class Workers {
 public:
  /// `program` is the path of pivotrace. A request is charged only for the time in which the
  /// processor works on it, so a busy server is slower but refuses no more.
  Workers(std::string program, std::size_t max_seconds)
      : program_(std::move(program)), max_seconds_(max_seconds) {}

  /// Waits for its turn. The work is abandoned if the socket `client` is closed.
  Answered ask(std::string_view request, int client);

 private:
  [[nodiscard]] Answered run(std::string_view request, int client) const;

  std::string program_;
  std::size_t max_seconds_;
  std::mutex mutex_;
  std::condition_variable has_room_;
  std::size_t running_ = 0;
};

}  // namespace pivotrace
