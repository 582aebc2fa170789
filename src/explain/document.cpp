#include "explain/document.hpp"

#include "explain/words/language.hpp"

#include <algorithm>

#include "model/trace.hpp"

namespace pivotrace {

bool Table::is_ruled(std::size_t column) const {
  const Column::Role role = columns[column].role;
  return role == Column::Role::Entries || (role == Column::Role::Labels && kind != Kind::Matrix);
}

bool Table::is_top(std::size_t row) const {
  return row == 0 || rows[row - 1].role != Row::Role::Entries;
}

bool Table::is_bottom(std::size_t row) const {
  return row + 1 == rows.size() || rows[row + 1].role != Row::Role::Entries;
}

void for_each_text(std::span<Block> blocks, const std::function<void(Text&)>& visit) {
  const auto in_table = [&](Table& table) {
    for (Table::Row& row : table.rows) {
      for (Cell& cell : row.cells) visit(cell.text);
    }
  };
  for (Block& block : blocks) {
    std::visit(
        Overloaded{[&](Bullets& bullets) { std::ranges::for_each(bullets.items, visit); },
                   [&](Lines& lines) { std::ranges::for_each(lines.lines, visit); }, in_table,
                   [&](Program& program) {
                     visit(program.objective);
                     in_table(program.rows);
                     std::ranges::for_each(program.limits, visit);
                   },
                   [&](Figure& figure) {
                     for (Label& label : figure.labels) visit(label.text);
                     visit(figure.caption);
                   },
                   [&](auto& line) { visit(line.text); }},
        block);
  }
}

void set_decimal_signs(Document& document, const Language& language) {
  if (language.is_translation())
    for_each_text(document, [&](Text& text) { language.set_decimal_sign(text); });
}

}  // namespace pivotrace
