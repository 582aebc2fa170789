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
  const std::string general = start + name;
  const std::string own = general + '.' + spelling(command);
  return language.line(language.knows_beside(general, own) ? own : general);
}

}  // namespace pivotrace
