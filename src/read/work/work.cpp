#include "read/work/work.hpp"

#include <algorithm>
#include <span>

#include "model/unicode.hpp"
#include "read/none.hpp"
#include "read/work/cells.hpp"
#include "read/work/dictionaries.hpp"

namespace pivotrace {
namespace {

/// Lines of numbers that belong together, as indices.
struct Block {
  std::vector<std::size_t> rows = {};
  std::optional<std::size_t> header = {};
  bool after_blanks_only = false;  ///< Nothing else stands between it and the block before.
};

bool is_blank(std::string_view line) { return line.find_first_not_of(" \t,;[]()\"\x1f") == none; }
bool is_rule(std::string_view line) { return line.find_first_not_of(" \t-=+|:[]\x1f") == none; }

/// "s1" for "<- s1 =" or "**s1:**".
std::string label_of(std::string_view text) {
  for (const std::string_view arrow : {"←", "→", "↑", "↓", "<-", "->"}) {
    if (text.starts_with(arrow)) text.remove_prefix(arrow.size());
    text = text.substr(0, text.find(arrow));
  }
  text = text.substr(0, std::min(text.find('='), text.find("≈")));
  std::string label(text);
  std::erase_if(label, [](char c) { return std::string_view(" *[]():\"").find(c) != none; });
  return composed(label);
}

/// The ratios of a dual pivot, or an operation on whole rows: "= (0 1 1/2 8) / 2".
bool is_side_work(const std::string& text, const CutLine& line) {
  const auto first =
      std::ranges::find_if(line.cells, [](const WorkCell& cell) { return !cell.text.empty(); });
  if (first != line.cells.end() && line.numbers > 0 &&
      is_among(folded(label_of(first->text)),
               "ratio ratios θ theta quotient quotients razon razao rapport"))
    return true;
  const std::size_t open = text.find("= (");
  if (open == none || line.delimited) return false;
  const std::string_view inside =
      std::string_view(text).substr(open + 3, text.find(')', open) - open - 3);
  return std::ranges::count(inside, ' ') > 2 && inside.find(',') == none;
}

/// Where a row that is shorter than the others stands.
enum class Alignment { AsTyped, Left, Right };

/// Where a shorter run stands under the longest: at the left, unless the layout clearly says else.
std::size_t offset_under(const CutLine& longest, const CutLine& line) {
  const auto distance = [&](std::size_t offset) {
    std::size_t sum = 0;
    for (std::size_t j = 0; j < line.length(); ++j) {
      const std::size_t a = line.cells[line.first + j].middle;
      const std::size_t b = longest.cells[longest.first + offset + j].middle;
      sum += a > b ? a - b : b - a;
    }
    return sum;
  };
  std::size_t best = 0;
  for (std::size_t offset = 1; offset + line.length() <= longest.length(); ++offset) {
    if (distance(offset) < distance(best) && 2 * distance(offset) < distance(0)) best = offset;
  }
  return best;
}

WorkRow row_of(const CutLine& line, Place place, std::size_t offset, std::size_t width) {
  WorkRow row{.place = place};
  row.cells.resize(width);
  for (std::size_t i = 0; i < line.cells.size(); ++i) {
    const WorkCell& cell = line.cells[i];
    if (i >= line.first && i < line.last) {
      row.cells[offset + i - line.first] = cell.number;
      if (cell.text == "?") row.stray = "?";
    } else if (!cell.number && !cell.text.empty()) {
      row.labels.push_back(label_of(cell.text));
      if (i == line.last ||
          (i + 1 == line.first && row.stray.empty() &&
           (cell.text.ends_with('-') ? is_digit(cell.text[0]) : i > 0 && line.cells[i - 1].number)))
        row.stray = cell.text;
    }
  }
  return row;
}

/// A column with nothing in it only makes room.
void drop_empty_columns(WorkTable& table) {
  for (std::size_t j = table.width(); j-- > 0;) {
    if (std::ranges::any_of(table.rows,
                            [&](const WorkRow& row) { return row.cells[j].has_value(); }))
      continue;
    for (WorkRow& row : table.rows)
      row.cells.erase(row.cells.begin() + static_cast<std::ptrdiff_t>(j));
  }
}

/// A spreadsheet may write -7 as (7), which is also a way to mark a pivot.
std::optional<std::vector<CutLine>> as_an_accountant_writes(const std::vector<CutLine>& lines) {
  const auto is_bracketed = [](const WorkCell& cell) {
    return cell.number && cell.text.starts_with('(') && cell.text.find_first_of("/-M") == none;
  };
  const auto has_one = [&](const CutLine& line) {
    return line.delimited && std::ranges::any_of(line.cells, is_bracketed);
  };
  if (std::ranges::none_of(lines, has_one)) return std::nullopt;
  std::vector<CutLine> negated = lines;
  for (CutLine& line : negated) {
    for (WorkCell& cell : line.cells) {
      if (cell.number && cell.number->value.sign() < 0) return std::nullopt;
      if (is_bracketed(cell)) cell.number->value = cell.number->value.times(-1);
    }
  }
  return negated;
}

void add_version(WorkTable version, WorkTable& table) {
  const auto has_same_gaps = [](const WorkRow& a, const WorkRow& b) {
    const auto is_filled = &std::optional<Numeral>::has_value;
    return std::ranges::equal(a.cells, b.cells, {}, is_filled, is_filled);
  };
  const auto is_same = [&](const WorkTable* other) {
    return std::ranges::equal(version.rows, other->rows, has_same_gaps);
  };
  if (std::ranges::none_of(table.versions(), is_same))
    table.otherwise.push_back(std::move(version));
}

class WorkReader {
 public:
  WorkReader(std::vector<FlatLine> lines, std::size_t height, bool decimal_comma)
      : work_{std::move(lines), {}, decimal_comma}, height_(height), formulas_(decimal_comma) {
    for (const FlatLine& line : work_.lines) {
      cuts_.push_back(is_rule(line.text) ? CutLine{} : cut(line.text, formulas_, true));
      if (is_side_work(line.text, cuts_.back())) cuts_.back() = {};
    }
  }

  Work read() {
    for (const Block& block : merged(blocks())) {
      for (const Block& part : parts_of(block)) add_table(part);
    }
    add_dictionaries();
    std::ranges::stable_sort(work_.tables, {}, &WorkTable::end);
    work_.decimal_comma = work_.decimal_comma || formulas_.met_decimal_comma();
    return std::move(work_);
  }

 private:
  [[nodiscard]] bool is_row(std::size_t i, bool in_block) const {
    const CutLine& line = cuts_[i];
    if (line.numbers == 0 || line.numbers > 2) return line.numbers > 2;
    const std::string& text = work_.lines[i].text;
    if (line.numbers == 1)
      return in_block && line.cells.size() <= 3 && trimmed(text).ends_with('|') &&
             cuts_[i - 1].numbers == 2;
    return (in_block || line.delimited || text.find('|') != none) && text.find('=') == none &&
           (line.delimited || line.cells.size() <= 4);
  }

  /// Short names, as many as the row of costs above them has numbers.
  [[nodiscard]] bool is_header_under(std::size_t i, std::size_t costs) const {
    const auto names = std::ranges::count_if(cuts_[i].cells, [](const WorkCell& cell) {
      return name_length(cell.text) > 0 && cell.text.find_first_of(" ,.=") == none;
    });
    const bool has_short = std::ranges::any_of(cuts_[i].cells, [](const WorkCell& cell) {
      return name_length(cell.text) > 0 && (cell.text.size() == 1 || is_digit(cell.text.back()));
    });
    return has_short && static_cast<std::size_t>(names) >= cuts_[costs].numbers;
  }

  [[nodiscard]] std::vector<Block> blocks() const {
    std::vector<Block> all;
    Block open;
    const auto close = [&](std::optional<std::size_t> header, bool blank) {
      const bool had_rows = !open.rows.empty();
      const bool only_blanks = blank && (had_rows || open.after_blanks_only);
      if (had_rows) all.push_back(open);
      open = {{}, header, only_blanks};
    };
    for (std::size_t i = 0; i < cuts_.size(); ++i) {
      if (is_blank(work_.lines[i].text)) {
        close(std::nullopt, true);
      } else if (is_rule(work_.lines[i].text)) {
        continue;
      } else if (is_row(i, !open.rows.empty())) {
        open.rows.push_back(i);
      } else if (!open.rows.empty() && is_header_under(i, open.rows.back()) &&
                 open.rows.size() == 1) {
        open.header = i;
      } else {
        close(i, false);
      }
    }
    close(std::nullopt, false);
    return all;
  }

  [[nodiscard]] std::vector<Block> merged(const std::vector<Block>& blocks) const {
    std::vector<Block> all;
    for (const Block& block : blocks) {
      if (!all.empty() && block.after_blanks_only &&
          all.back().rows.size() + block.rows.size() <= height_) {
        all.back().rows.insert(all.back().rows.end(), block.rows.begin(), block.rows.end());
      } else {
        all.push_back(block);
      }
    }
    return all;
  }

  /// Tableaux that are stacked in one table are equally high, and repeat the objective's label.
  [[nodiscard]] std::vector<Block> parts_of(const Block& block) const {
    std::vector<std::size_t> rows = block.rows;
    std::erase_if(rows, [&](std::size_t i) { return block.header && i < *block.header; });
    const auto label = [&](std::size_t k) {
      const CutLine& line = cuts_[rows[k]];
      return line.first == 0 ? "" : line.cells[line.first - 1].text;
    };
    std::size_t height = 0;
    for (std::size_t h = height_ + 3; h >= std::max<std::size_t>(height_, 2); --h) {
      if (rows.size() % h != 0 || rows.size() <= h) continue;
      if (label(0) == label(h) || label(h - 1) == label(2 * h - 1)) height = h;
    }
    if (height == 0) return {block};
    std::vector<Block> parts;
    for (std::size_t k = 0; k < rows.size(); ++k) {
      if (k % height == 0) parts.push_back({{}, block.header});
      parts.back().rows.push_back(rows[k]);
    }
    return parts;
  }

  [[nodiscard]] WorkTable table_of(const Block& block, const std::vector<CutLine>& lines,
                                   Alignment alignment = Alignment::AsTyped) const {
    WorkTable table{.gaps_are_zero = std::ranges::all_of(lines, &CutLine::delimited),
                    .end = block.rows.back() + 1};
    const CutLine& longest = *std::ranges::max_element(lines, {}, &CutLine::length);
    // In a grid, the place of a cell says which column it is in. LaTeX lets a row end early.
    const bool is_grid =
        table.gaps_are_zero && (work_.lines[block.rows[0]].text.find(cell_mark) != none ||
                                std::ranges::all_of(lines, [&](const CutLine& line) {
                                  return line.cells.size() == longest.cells.size();
                                }));
    const auto is_above = [&](std::size_t k) {
      return block.header && block.rows[k] < *block.header;
    };
    // In a grid, only a row of costs above the header can be out of line.
    const std::size_t top =
        alignment != Alignment::AsTyped && is_above(0) && lines.size() > 1 ? 1 : 0;
    const std::span body = std::span(lines).subspan(top);
    const std::size_t first = std::ranges::min_element(body, {}, &CutLine::first)->first;
    const std::size_t width =
        std::max(longest.length(),
                 is_grid ? std::ranges::max_element(body, {}, &CutLine::last)->last - first : 0);
    table.gaps_are_zero = is_grid;
    for (std::size_t k = 0; k < lines.size(); ++k) {
      std::size_t offset = alignment == Alignment::Right ? width - lines[k].length() : 0;
      if (is_grid && k >= top) offset = lines[k].first - first;
      if (!is_grid && alignment == Alignment::AsTyped) offset = offset_under(longest, lines[k]);
      table.rows.push_back(row_of(lines[k], work_.lines[block.rows[k]].place, offset, width));
      table.rows.back().above_header = is_above(k);
    }
    for (const WorkCell& cell :
         block.header ? cuts_[*block.header].cells : std::vector<WorkCell>{}) {
      if (!cell.text.empty()) table.header.push_back(label_of(cell.text));
    }
    return table;
  }

  void add_table(const Block& block) {
    std::vector<CutLine> joined;
    std::vector<CutLine> apart;
    for (const std::size_t i : block.rows) {
      joined.push_back(cuts_[i]);
      const bool may_differ =
          !cuts_[i].delimited && std::ranges::any_of(cuts_[i].cells, [](const WorkCell& cell) {
            return cell.number && cell.text.find(' ') != none;
          });
      if (may_differ) apart.resize(block.rows.size());
    }
    WorkTable table = table_of(block, joined);
    // A target tableau asks for its numbers.
    if (std::ranges::count(table.rows, "?", &WorkRow::stray) > 1) return;
    if (!apart.empty()) {
      std::ranges::transform(block.rows, apart.begin(), [&](std::size_t i) {
        return cut(work_.lines[i].text, formulas_, false);
      });
      if (std::ranges::equal(apart, joined, {}, &CutLine::length, &CutLine::length)) apart.clear();
    }
    if (!apart.empty()) table.otherwise.push_back(table_of(block, apart));
    if (const auto negated = as_an_accountant_writes(joined))
      table.otherwise.push_back(table_of(block, *negated));
    for (const Alignment alignment : {Alignment::Left, Alignment::Right}) {
      for (const std::vector<CutLine>* lines : {&joined, &apart}) {
        if (!lines->empty()) add_version(table_of(block, *lines, alignment), table);
      }
    }
    if (!table.gaps_are_zero || table.header.size() < table.width()) drop_empty_columns(table);
    if (table.width() > 0) work_.tables.push_back(std::move(table));
  }

  void add_dictionaries() {
    std::vector<DictionaryLine> lines;
    std::size_t end = 0;
    const auto close = [&] {
      if (lines.size() >= 2 && std::ranges::any_of(lines, &DictionaryLine::has_variables)) {
        work_.tables.push_back(dictionary_of(lines));
        work_.tables.back().end = end;
      }
      lines.clear();
    };
    bool after_blank = false;
    for (std::size_t i = 0; i < cuts_.size(); ++i) {
      const FlatLine& text = work_.lines[i];
      after_blank = after_blank || is_blank(text.text);
      if (is_blank(text.text) || is_rule(text.text)) continue;
      const auto line = cuts_[i].numbers > 2 ? std::nullopt : dictionary_line(text, formulas_);
      const bool repeats = line && std::ranges::any_of(lines, [&](const DictionaryLine& l) {
                             return l.left.name == line->left.name;
                           });
      if (!line || repeats ||
          (after_blank && (lines.size() >= height_ || starts_whole_dictionary(i))))
        close();
      if (line) lines.push_back(*line);
      after_blank = false;
      end = i + 1;
    }
    close();
  }

  /// Whether enough lines follow, with no blank between them, to need none from before.
  bool starts_whole_dictionary(std::size_t i) {
    std::size_t count = 0;
    for (; i < cuts_.size() && !is_blank(work_.lines[i].text) && count < height_; ++i) {
      if (is_rule(work_.lines[i].text)) continue;
      if (!dictionary_line(work_.lines[i], formulas_)) break;
      ++count;
    }
    return count == height_;
  }

  Work work_;
  std::size_t height_;
  Formulas formulas_;
  std::vector<CutLine> cuts_;  ///< One for each line.
};

}  // namespace

std::vector<const WorkTable*> WorkTable::versions() const {
  std::vector<const WorkTable*> all{this};
  for (const WorkTable& other : otherwise) all.push_back(&other);
  return all;
}

Work read_work(const Source& source, std::size_t height, bool decimal_comma) {
  Work work = WorkReader(flatten(source), height, decimal_comma).read();
  if (decimal_comma) return work;
  // Only now is it known what 1,333 means.
  return work.decimal_comma ? WorkReader(std::move(work.lines), height, true).read() : work;
}

}  // namespace pivotrace
