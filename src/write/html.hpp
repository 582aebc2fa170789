// A document as one HTML file, which loads nothing and is whole without its script.
#pragma once

#include <string>

#include "explain/document.hpp"
#include "explain/words/language.hpp"

namespace pivotrace {

std::string to_html(const Document& document, const std::string& title, const Language& language);

/// The parts of a file with several documents, each of which is printed on new pages.
std::string html_opening(const std::string& title, const Language& language);
std::string html_article(const Document& document, const Language& language);
constexpr std::string_view html_closing = "</main>\n</body>\n</html>\n";

/// For a page that has the style sheet and the script already. A strict content security policy
/// forbids style attributes, so they are written as data-style.
std::string to_html_fragment(const Document& document, const Language& language);

}  // namespace pivotrace
