// The web server is a program of its own. The libraries that it needs take longer to load than a
// homework problem takes to solve, and no other command should wait for them.
#pragma once

#include <string>

#include "options/job.hpp"

namespace pivotrace {

/// Replaces this process by the server, or throws InputError. `name` is argv[0].
[[noreturn]] void start_server(const ServeOptions& options, const std::string& name);

}  // namespace pivotrace
