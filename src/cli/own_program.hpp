// The files of the running program, for an autograder that has to bring it along.
#pragma once

#include <map>
#include <string>

namespace pivotrace {

/// As ProgramFiles of write/course/gradescope.hpp describes them.
std::map<std::string, std::string> own_program();

}  // namespace pivotrace
