// The XML of Word's paragraphs, tables and drawings. Lengths are in twentieths of a point.
#pragma once

#include <string>

#include "explain/document.hpp"

namespace pivotrace {

constexpr std::size_t word_line_width = 10'000;

/// Whether there is a line in it to write on.
bool has_blank(const Text& text);

/// `look` has further properties of each run, such as a colour.
std::string word_runs(const Text& text, const std::string& look = "");

/// `style` is one of assets/docx/styles.xml, and `layout` has further properties.
std::string word_paragraph(const Text& text, const std::string& style = "",
                           const std::string& layout = "");

/// In parts if it is too wide, each further one after `continued`. `lead` goes at the left of its
/// first row, in a column as wide as the `indent`.
std::string word_table(const Table& table, const Text& continued, const Text& lead = {},
                       std::size_t indent = 0);

/// A paragraph with a group of shapes.
std::string word_drawing(const Figure& figure);

}  // namespace pivotrace
