// A PDF has no lines or tables, only words at places. Poppler's pdftotext gives those.
#pragma once

#include <string>
#include <string_view>

#include "import/manuscript.hpp"

namespace pivotrace {

void import_pdf(std::string_view bytes, Manuscript& manuscript);

/// What `pdftotext -bbox` writes for the file. Throws Refusal if it is not installed.
std::string run_pdftotext(std::string_view bytes);

/// Makes lines of them.
void import_word_boxes(std::string_view boxes, Manuscript& manuscript);

}  // namespace pivotrace
