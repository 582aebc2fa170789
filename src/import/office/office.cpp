#include "import/office/office.hpp"

#include "model/notice.hpp"

namespace pivotrace {

bool is_office_document(Package& package) {
  return package.has("word/document.xml") || package.has("xl/workbook.xml") ||
         package.has("content.xml");
}

void import_office(std::string_view bytes, Manuscript& manuscript) {
  Package package(bytes);
  if (package.has("word/document.xml")) return import_docx(package, manuscript);
  if (package.has("xl/workbook.xml")) return import_xlsx(package, manuscript);
  if (package.has("content.xml")) return import_open_document(package, manuscript);
  refuse_input({"import.unknown-zip"});
}

}  // namespace pivotrace
