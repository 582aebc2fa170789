// A document as LaTeX, laid out to take few pages. A fragment says which packages it needs.
#pragma once

#include <string>

#include "explain/document.hpp"
#include "explain/words/language.hpp"

namespace pivotrace {

std::string to_latex(const Document& document, bool fragment, const Language& language);

struct LatexNeeds {
  bool unicode = false;
  bool drawings = false;
};

/// The parts of a file with several documents, each of which begins on a page 1.
std::string latex_opening(LatexNeeds needs, const Language& language);
std::string latex_pages(const Document& document, const Language& language);
constexpr std::string_view latex_closing = "\\endgroup\n\\end{document}\n";

/// Whether it has characters that pdfLaTeX cannot set, but LuaLaTeX and XeLaTeX can.
bool needs_unicode_engine(std::string_view latex);

}  // namespace pivotrace
