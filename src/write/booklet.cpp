#include "write/booklet.hpp"

#include <utility>

#include "write/docx/docx.hpp"
#include "write/html.hpp"
#include "write/markdown.hpp"
#include "write/text.hpp"

namespace pivotrace {

Booklet::Booklet(Folder& folder, std::string name, const std::string& title, Format format,
                 const Language& language, LatexNeeds needs)
    : folder_(folder), name_(std::move(name)), format_(format), language_(language) {
  if (format == Format::Latex) folder_.append(name_, latex_opening(needs, language));
  if (format == Format::Html) folder_.append(name_, html_opening(title, language));
}

std::string Booklet::pages_of(Document document) const {
  set_decimal_signs(document, language_);
  switch (format_) {
    case Format::Latex: return latex_pages(document, language_);
    case Format::Html: return html_article(document, language_);
    case Format::Docx: return word_body(document, language_);
    case Format::Markdown: return to_markdown(document);
    default: return to_text(document);
  }
}

void Booklet::add(const std::string& pages) {
  const bool needs_break = !std::exchange(is_empty_, false);
  if (format_ == Format::Docx) {
    word_body_.append(needs_break ? word_page_break : "").append(pages);
    return;
  }
  if (needs_break && format_ == Format::Text) folder_.append(name_, "\f\n");
  if (needs_break && format_ == Format::Markdown)
    folder_.append(name_, "\n<div style=\"break-before: page\"></div>\n\n");
  folder_.append(name_, pages);
}

void Booklet::finish() {
  if (format_ == Format::Latex) folder_.append(name_, latex_closing);
  if (format_ == Format::Html) folder_.append(name_, html_closing);
  if (format_ == Format::Docx) folder_.append(name_, docx_around(word_body_, false, language_));
  folder_.finish(name_);
}

}  // namespace pivotrace
