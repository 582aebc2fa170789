#include "write/docx/docx.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "assets/assets.hpp"
#include "explain/figure/canvas.hpp"
#include "explain/formulas.hpp"
#include "write/docx/parts.hpp"
#include "write/table_parts.hpp"
#include "write/zip.hpp"

namespace pivotrace {
namespace {

class DocxWriter {
 public:
  explicit DocxWriter(const Language& language) : continued_(language.say("table.continued")) {}

  std::string operator()(const Title& title) const { return word_paragraph(title.text, "Title"); }
  std::string operator()(const Heading& heading) const {
    return word_paragraph(heading.text, heading.is_major() ? "Heading1" : "Heading2");
  }
  std::string operator()(const Paragraph& paragraph) const {
    return word_paragraph(paragraph.text, style_for(paragraph.text, ""));
  }
  std::string operator()(const Bullets& bullets) const { return each(bullets.items, "ListBullet"); }
  std::string operator()(const Lines& lines) const {
    return lines.are_formulas ? word_paragraph(joined(lines.lines, ",\u2003"), "Formula")
                              : each(lines.lines, "Formula");
  }
  std::string operator()(const Figure& figure) const {
    return word_drawing(figure) + word_paragraph(figure.caption, "Caption");
  }

  /// Two tables with no paragraph between them would be joined.
  std::string operator()(const Table& table) const {
    return (is_running_text(table) ? each(running_lines(table), "Formula")
                                   : word_table(table, continued_)) +
           word_paragraph({}, "Gap");
  }

  std::string operator()(const Program& program) const {
    const auto indent = static_cast<std::size_t>(std::max(text_width(program.verb, 200),
                                                          text_width(program.subject_to, 200))) +
                        200;
    Text lead = program.subject_to;
    const auto line = [&](const Text& left, const Text& text) {
      return fmt::format(
          R"(<w:p><w:pPr><w:pStyle w:val="Cell"/><w:ind w:left="{0}" w:hanging="{0}"/></w:pPr>{1}<w:r><w:tab/></w:r>{2}</w:p>)"
          "\n",
          indent, word_runs(left), word_runs(text));
    };
    std::string out = line(program.verb, program.objective);
    if (is_running_text(program.rows)) {
      for (const Text& row : running_lines(program.rows)) out += line(std::exchange(lead, {}), row);
    } else if (!program.rows.rows.empty()) {
      out += word_table(program.rows, continued_, std::exchange(lead, {}), indent);
    }
    for (const Text& limit : program.limits) out += line(std::exchange(lead, {}), limit);
    return out;
  }

 private:
  /// A line to write on needs room above it.
  static std::string style_for(const Text& text, const char* usual) {
    return has_blank(text) ? "Blank" : usual;
  }

  static std::string each(const std::vector<Text>& texts, const char* style) {
    std::string out;
    for (const Text& text : texts) out += word_paragraph(text, style_for(text, style));
    return out;
  }

  Text continued_;
};

}  // namespace

std::string to_docx(const Document& document, const Language& language) {
  return docx_around(word_body(document, language), is_long(document), language);
}

std::string word_body(const Document& document, const Language& language) {
  const DocxWriter writer(language);
  std::string body;
  for (const Block& block : document) body += std::visit(writer, block);
  return body;
}

std::string docx_around(const std::string& body, bool is_small, const Language& language) {
  const auto part = [](const std::string& name, const auto&... fillings) {
    return fmt::format(fmt::runtime(asset("docx/" + name)), fillings...);
  };
  const int half_points = is_small ? 18 : 20;
  return zipped(
      {{"[Content_Types].xml", part("content-types.xml")},
       {"_rels/.rels", part("package.rels")},
       {"word/_rels/document.xml.rels", part("document.rels")},
       {"word/document.xml", part("document.xml", body)},
       {"word/numbering.xml", part("numbering.xml")},
       {"word/settings.xml", part("settings.xml")},
       {"word/styles.xml", part("styles.xml", half_points, language.setting("language.tag"))}});
}

}  // namespace pivotrace
