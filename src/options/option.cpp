#include "options/option.hpp"

#include <algorithm>

#include "import/source.hpp"

namespace pivotrace {

std::string Option::field() const {
  std::string key = name;
  std::ranges::replace(key, '-', '_');
  return key;
}

bool Option::is_for(Command command) const { return is_among(spelling(command), commands); }

std::string Option::words(const std::string& start, Command command,
                          const Language& language) const {
  const std::string code = start + name;
  const std::string own = code + '.' + spelling(command);
  return language.line(language.knows_beside(code, own) ? own : code);
}

}  // namespace pivotrace
