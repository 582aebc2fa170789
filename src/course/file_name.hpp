// The name of a student's file in a folder that we write.
#pragma once

#include <string>

namespace pivotrace {

/// The id itself, where it is a harmless name on every system. Else each other byte is written as
/// "%2F" is, so that no id leads out of the folder and no two share a file.
std::string file_name_for(const std::string& id);

/// As a link to it must spell it.
std::string in_a_link(const std::string& file_name);

}  // namespace pivotrace
