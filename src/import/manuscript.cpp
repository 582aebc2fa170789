#include "import/manuscript.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "import/limits.hpp"

namespace pivotrace {

std::string column_letters(std::size_t column) {
  const std::string before = column < 26 ? "" : column_letters(column / 26 - 1);
  return before + static_cast<char>('A' + column % 26);
}

Where Manuscript::where(Place place, std::optional<std::size_t> cell) const {
  Where own = where_in_its_file(place, cell);
  const auto next_file = files_.upper_bound(place);
  if (next_file == files_.begin() || !own.is_known()) return own;
  return {.place = {"place.in-file", {{"file", std::prev(next_file)->second}, {"where", own}}}};
}

void Manuscript::add_file(const Manuscript& file) {
  add_gap();
  files_[lines_.size()] = file.name_;
  for (const FlatLine& line : file.lines_) add(line.text, file.origins_[line.place], line.kind);
}

Where Manuscript::where_in_its_file(Place place, std::optional<std::size_t> cell) const {
  if (place >= origins_.size()) return {};
  const auto& [where, sheet_row, sheet] = origins_[place];
  if (sheet_row == 0) return where;
  const std::size_t first_filled = lines_[place].text.find_first_not_of(cell_mark);
  const std::size_t column = cell.value_or(first_filled == std::string::npos ? 0 : first_filled);
  return {.place = named_place(fmt::format("{}!{}{}", sheet, column_letters(column), sheet_row))};
}

void Manuscript::add(std::string text, Origin origin, FlatLine::Kind kind) {
  if (lines_.size() == most_document_lines)
    refuse_size("import.too-many-lines", most_document_lines);
  lines_.push_back({std::move(text), lines_.size(), kind});
  origins_.push_back(std::move(origin));
}

void Manuscript::add_row(std::string cells, Origin origin) {
  add(cells + cell_mark, std::move(origin));
  std::ranges::replace(cells, cell_mark, '\t');
  std::ranges::replace(cells, mixed_mark, ' ');
  passages.push_back({std::move(cells), where(lines_.size() - 1)});
}

void Manuscript::add_gap() {
  if (!passages.empty() && !passages.back().text.empty())
    passages.push_back({"", passages.back().where});
  if (!lines_.empty() &&
      (!lines_.back().text.empty() || lines_.back().kind != FlatLine::Kind::Text))
    add("", Origin(origins_.back()));
}

std::string as_prose(std::string line) {
  std::ranges::replace_if(
      line, [](char c) { return c == cell_mark || c == '\t' || c == '"'; }, ' ');
  return line;
}

}  // namespace pivotrace
