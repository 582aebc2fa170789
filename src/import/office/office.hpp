// The files of Word, Excel and LibreOffice: zips of XML.
#pragma once

#include <string_view>

#include "import/manuscript.hpp"
#include "import/office/package.hpp"
#include "import/office/workbook.hpp"

namespace pivotrace {

bool is_office_document(Package& package);

/// Of any of the four types.
void import_office(std::string_view bytes, Manuscript& manuscript);

void import_docx(Package& package, Manuscript& manuscript);
void import_xlsx(Package& package, Manuscript& manuscript);
std::optional<SolverWorkbook> solver_workbook_in(Package& package);
/// Of odt or ods.
void import_open_document(Package& package, Manuscript& manuscript);

}  // namespace pivotrace
