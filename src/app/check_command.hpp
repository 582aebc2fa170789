// The command `check`.
#pragma once

#include <functional>

#include "app/commands.hpp"
#include "import/submissions.hpp"

namespace pivotrace {

struct CheckRequest {
  std::vector<Submission> submissions = {};
  bool is_class = false;  ///< A table is wanted, even of one submission.
  std::optional<std::string> answer = {};
  std::optional<Rule> rule = {};
  std::optional<TieRule> ties = {};
  bool hint = false;
  bool csv = false;                           ///< In place of the presentation's format.
  std::optional<std::size_t> max_bytes = {};  ///< Of a submission, if not that of the problem.
  /// Told how many submissions are done.
  std::function<void(std::size_t)> progress = {};
};

/// Files come from many hands, so --encoding is for those that are not UTF-8.
std::string encoding_of(std::string_view bytes, const ReadOptions& reading);

/// With no problem, each submission is marked against those that it states.
Reply check_command(std::optional<std::string_view> problem, const ReadOptions& reading,
                    const Options& options, const Presentation& presentation,
                    const CheckRequest& request);

}  // namespace pivotrace
