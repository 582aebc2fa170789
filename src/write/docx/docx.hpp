// A document for Word or LibreOffice, with tables and a figure that can be edited.
#pragma once

#include <string>

#include "explain/document.hpp"
#include "explain/words/language.hpp"

namespace pivotrace {

std::string to_docx(const Document& document, const Language& language);

/// The same in two steps, for a file with several documents.
std::string word_body(const Document& document, const Language& language);
std::string docx_around(const std::string& body, bool is_small, const Language& language);
constexpr std::string_view word_page_break = R"(<w:p><w:r><w:br w:type="page"/></w:r></w:p>)";

}  // namespace pivotrace
