// All that the page needs in order to set itself up.
#pragma once

#include "explain/words/language.hpp"
#include "write/json.hpp"

namespace pivotrace {

/// The styles, the languages, the options with their labels, and the page's own words.
Json choices_json(const Language& language);

}  // namespace pivotrace
