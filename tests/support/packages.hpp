// Office files made in memory. The fuzzer uses them too, so they are all in this header.
#pragma once

#include <cctype>
#include <map>
#include <string>
#include <vector>

#include "write/zip.hpp"

namespace pivotrace::testing {

/// Paragraphs of the style "Titre1" are headings.
inline std::string docx_with(const std::string& body) {
  return zipped({{"word/document.xml", "<w:document><w:body>" + body + "</w:body></w:document>"},
                 {"word/styles.xml", R"(<w:styles><w:style w:styleId="Titre1"><w:pPr>
                    <w:outlineLvl w:val="0"/></w:pPr></w:style></w:styles>)"}});
}

/// One sheet, "Work". Style 1 shows two places, and style 2 a date. The shared strings are x and y.
inline std::string xlsx_with(const std::string& rows) {
  return zipped(
      {{"xl/workbook.xml",
        R"(<workbook><sheets><sheet name="Work" r:id="a"/></sheets></workbook>)"},
       {"xl/_rels/workbook.xml.rels",
        R"(<Relationships><Relationship Id="a" Target="worksheets/one.xml"/></Relationships>)"},
       {"xl/sharedStrings.xml", "<sst><si><t>x</t></si><si><r><t>y</t></r></si></sst>"},
       {"xl/styles.xml", R"(<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="2"/>
          <xf numFmtId="16"/></cellXfs></styleSheet>)"},
       {"xl/worksheets/one.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"}});
}

/// One sheet, "My plan". `cells` are "A1 Wood" for a text, "B2 3" for a number, and "C3 =B2" for a
/// formula.
inline std::string solver_workbook_with(const std::vector<std::string>& cells,
                                        const std::map<std::string, std::string>& names) {
  std::string sheet;
  for (const std::string& cell : cells) {
    const std::string value = cell.substr(3);
    const bool is_text = std::isalpha(static_cast<unsigned char>(value[0])) != 0;
    sheet += "<c r='" + cell.substr(0, 2) + (is_text ? "' t='str'>" : "'>") +
             (value[0] == '<'   ? value
              : value[0] == '=' ? "<f>" + value.substr(1) + "</f><v>8</v>"
                                : "<v>" + value + "</v>") +
             "</c>";
  }
  std::string defined;
  for (const auto& [name, formula] : names)
    defined.append("<definedName localSheetId='0' name='")
        .append(name)
        .append("'>")
        .append(formula)
        .append("</definedName>");
  return zipped(
      {{"xl/workbook.xml",
        "<workbook><sheets><sheet name='My plan' id='r'/></sheets><definedNames>" + defined +
            "</definedNames></workbook>"},
       {"xl/_rels/workbook.xml.rels", "<R><r Id='r' Target='s.xml'/></R>"},
       {"xl/s.xml", "<worksheet><sheetData><row>" + sheet + "</row></sheetData></worksheet>"}});
}

/// An odt or an ods, whose one formula object is "Object 1": a third.
inline std::string open_document_with(const std::string& body) {
  return zipped({{"content.xml", "<office:document-content><office:body>" + body +
                                     "</office:body></office:document-content>"},
                 {"Object 1/content.xml", "<math><mfrac><mn>1</mn><mn>3</mn></mfrac></math>"}});
}

}  // namespace pivotrace::testing
