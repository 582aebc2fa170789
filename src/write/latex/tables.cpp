#include "write/latex/tables.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "write/latex/inline.hpp"

namespace pivotrace {
namespace {

using Role = Table::Column::Role;
using Selection = std::vector<std::size_t>;  ///< Of rows, or of columns.

// Widths are in hundredths of an em. A line of the whole document has 44 em.
constexpr std::size_t widest_whole = 7200;
constexpr std::size_t widest_part = 5400;
constexpr std::size_t most_rows = 22;
constexpr std::size_t box_padding = 70;

/// \tabcolsep, on each side of a column.
std::size_t padding(const Table& table) { return table.kind == Table::Kind::System ? 20 : 40; }

std::size_t latex_cell_width(const Cell& cell) {
  return latex_width(cell.text) + (cell.is_boxed() ? box_padding : 0);
}

std::size_t width_of(const Table& table, const std::vector<std::size_t>& widths,
                     const Selection& columns) {
  std::size_t width = 0;
  for (const std::size_t j : columns) {
    width += widths[j] + 2 * padding(table) + (table.columns[j].role == Role::Margin ? 110 : 10);
  }
  return width;
}

/// The columns of each part. The labels at the left are in all of them.
std::vector<Selection> column_parts(const Table& table, const std::vector<std::size_t>& widths) {
  Selection all;
  for (std::size_t j = 0; j < widths.size(); ++j) {
    if (widths[j] > 0 || table.columns[j].is_bracket()) all.push_back(j);
  }
  if (width_of(table, widths, all) <= widest_whole) return {all};

  Selection labels;
  std::vector<Selection> parts(1);
  bool has_entries = false;
  for (const std::size_t j : all) {
    const Table::Column& column = table.columns[j];
    if (column.role == Role::Labels && !has_entries) labels.push_back(j);
    // In a system, a term stays with the sign before it.
    const bool after_sign = table.kind == Table::Kind::System && j > 0 && widths[j - 1] < 150;
    if (has_entries && !after_sign && !column.is_bracket() &&
        width_of(table, widths, parts.back()) + widths[j] > widest_part) {
      parts.push_back(labels);
    }
    parts.back().push_back(j);
    has_entries = has_entries || column.role == Role::Entries;
  }
  return parts;
}

/// The rows of each part. The headings are in all of them.
std::vector<Selection> row_parts(const Table& table) {
  Selection headings;
  std::vector<Selection> parts(1);
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    const Table::Row::Role role = table.rows[i].role;
    if (role == Table::Row::Role::Headings) headings.push_back(i);
    if (parts.back().size() >= most_rows && role == Table::Row::Role::Entries)
      parts.push_back(headings);
    parts.back().push_back(i);
  }
  return parts;
}

bool shares_columns(const Table& table) {
  return std::ranges::any_of(table.columns,
                             [](const Table::Column& column) { return !column.key.empty(); });
}

class Tabular {
 public:
  Tabular(const Table& table, const std::vector<std::size_t>& widths, const Selection& columns)
      : table_(table), widths_(widths), columns_(columns) {}

  [[nodiscard]] std::string of(const Selection& rows) const {
    std::string out = fmt::format(R"(\setlength{{\tabcolsep}}{{{}}}\begin{{tabular}}[t]{{)",
                                  ems(padding(table_)));
    for (const std::size_t j : columns_) out += column_type(j, true);
    out += "}\n";
    for (const std::size_t i : rows) {
      const bool entries = table_.rows[i].role == Table::Row::Role::Entries;
      out += rules(table_.rows[i].rule_above != Table::Rule::None, entries && table_.is_top(i));
      for (const std::size_t j : columns_)
        out += (j == columns_.front() ? "  " : " & ") + cell(i, j, i == rows.front());
      out += " \\\\\n" + rules(false, entries && table_.is_bottom(i));
    }
    return out + "\\end{tabular}";
  }

 private:
  /// A rule belongs to the column before it, as \multicolumn expects.
  [[nodiscard]] std::string column_type(std::size_t j, bool ruled) const {
    const Table::Column& column = table_.columns[j];
    const auto next = std::ranges::upper_bound(columns_, j);
    const bool rule_after =
        column.role == Role::RightBracket ||
        (next != columns_.end() && (table_.columns[*next].rule_before != Table::Rule::None ||
                                    table_.columns[*next].role == Role::LeftBracket));
    const bool opens = j == columns_.front() && column.role == Role::LeftBracket;
    std::string type = column.left_aligned ? "l" : "r";
    if (column.is_bracket()) type = column.role == Role::LeftBracket ? "c@{}" : "@{}c";
    return (ruled && opens ? "|" : "") + type + (ruled && rule_after ? "|" : "");
  }

  /// The horizontal rule of the table, and the short ones at which its brackets end.
  [[nodiscard]] std::string rules(bool across, bool brackets_end) const {
    const auto is_ruled = [&](std::size_t k) {
      if (k == columns_.size()) return false;
      return table_.columns[columns_[k]].is_bracket() ? brackets_end
                                                      : across && table_.is_ruled(columns_[k]);
    };
    std::string out;
    for (std::size_t k = 0; k < columns_.size(); ++k) {
      const std::size_t first = k;
      while (is_ruled(k)) ++k;
      if (k > first) out += fmt::format("  \\cline{{{}-{}}}\n", first + 1, k);
    }
    return out;
  }

  [[nodiscard]] std::string cell(std::size_t i, std::size_t j, bool sets_width) const {
    const Table::Row& row = table_.rows[i];
    const Table::Column& column = table_.columns[j];
    std::string out = latex(row.cells[j].text, Setting::Cell);
    if (latex_width(row.cells[j].text) > widths_[j]) {  // Only a heading can be.
      const std::vector<Text> lines = heading_lines(row.cells[j]);
      out = fmt::format(R"(\shortstack[{}]{{{}\\{}}})", column.left_aligned ? 'l' : 'r',
                        latex(lines.front(), Setting::Cell), latex(lines.back(), Setting::Cell));
    }
    if (row.cells[j].is_boxed()) out = "\\ptpivot{" + out + '}';
    if (sets_width && !column.key.empty()) {
      out = fmt::format("\\makebox[{}][{}]{{{}}}", ems(widths_[j]), column.left_aligned ? 'l' : 'r',
                        out);
    }
    if (column.role == Role::Margin && j != columns_.front() && !out.empty())
      out.insert(0, "\\quad ");
    const bool outside =
        row.role == Table::Row::Role::Margin ||
        (row.role == Table::Row::Role::Headings && table_.kind == Table::Kind::Matrix);
    if (!outside || column_type(j, true) == column_type(j, false)) return out;
    return fmt::format("\\multicolumn{{1}}{{{}}}{{{}}}", column_type(j, false), out);
  }

  const Table& table_;
  const std::vector<std::size_t>& widths_;
  const Selection& columns_;
};

}  // namespace

LatexTables::LatexTables(const Document& document) : widths_(document, latex_cell_width, true) {
  for (const Block& block : document) {
    const auto* table = std::get_if<Table>(&block);
    if (table == nullptr || !shares_columns(*table)) continue;
    const std::vector<std::size_t> widths = widths_.of(*table);
    for (const Selection& columns : column_parts(*table, widths)) {
      shared_width_ = std::max(shared_width_, width_of(*table, widths, columns));
    }
  }
}

std::vector<std::string> LatexTables::boxes(const Table& table) const {
  if (table.rows.empty()) return {};
  const std::vector<std::size_t> widths = widths_.of(table);
  std::vector<std::string> all;
  for (const Selection& columns : column_parts(table, widths)) {
    for (const Selection& rows : row_parts(table)) {
      all.push_back(fmt::format("{}\\pttable{{{}}}{{{}}}",
                                all.empty() ? "" : "\\emph{continued}\\par\\nopagebreak\n",
                                ems(shares_columns(table) ? shared_width_ : 0),
                                Tabular(table, widths, columns).of(rows)));
    }
  }
  return all;
}

}  // namespace pivotrace
