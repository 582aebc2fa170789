// The page and the API over HTTP.
#pragma once

#include <string>

#include "options/job.hpp"

namespace pivotrace {

/// Prints the address, and serves until the program is stopped. Throws InputError if it cannot.
/// `program` is the path of pivotrace, which answers the requests.
void serve(const ServeOptions& options, const std::string& program);

}  // namespace pivotrace
