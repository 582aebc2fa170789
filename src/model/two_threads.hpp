// Sharing a job between two threads.
#pragma once

#include <future>

namespace pivotrace {

/// Runs `work` twice at once. Each run must take parts of the job until none is left.
template <class Work>
void on_two_threads(const Work& work) {
#ifdef __EMSCRIPTEN__  // It has no threads, and its std::async then waits for ever.
  work();
#else
  // Where no thread can be started, the second run comes after the first, and finds nothing left.
  std::future<void> helper = std::async(std::launch::async | std::launch::deferred, work);
  work();
  helper.get();
#endif
}

}  // namespace pivotrace
