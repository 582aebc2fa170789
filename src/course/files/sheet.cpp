#include "course/files/sheet.hpp"

#include <algorithm>

#include "course/assignment.hpp"
#include "import/decode.hpp"
#include "import/import.hpp"
#include "import/none.hpp"
#include "model/unicode.hpp"
#include "read/table/grid.hpp"

namespace pivotrace {
namespace {

constexpr std::size_t most_list_cells = 5'000'000;

/// The one that the headings have most of, outside quotes.
char separator_of(std::string_view text) {
  std::string top;
  bool is_quoted = false;
  for (const char c : text.substr(0, 20'000)) {
    is_quoted = is_quoted != (c == '"');
    if (!is_quoted && std::string_view(",;\t").find(c) != none) top += c;
    if (!is_quoted && c == '\n' && !top.empty()) break;
  }
  const auto count = [&](char c) { return std::ranges::count(top, c); };
  return std::ranges::max({',', ';', '\t'}, {}, count);
}

class CsvReader {
 public:
  CsvReader(std::string_view text, ListSheet& sheet) : text_(text), sheet_(sheet) {}

  void read() {
    for (std::size_t cells = 0; !text_.empty();) {
      ListRow& row = sheet_.rows.emplace_back(ListRow{{}, {.line = line_, .column = 0}});
      do {
        row.cells.push_back(cell());
        if (++cells > most_list_cells) sheet_.fail(row, {"roster.too-large"});
      } while (skip({&sheet_.separator, 1}));
      if (skip("\r\n") || skip("\n") || skip("\r")) ++line_;
    }
  }

 private:
  bool skip(std::string_view start) {
    if (!text_.starts_with(start)) return false;
    text_.remove_prefix(start.size());
    return true;
  }

  std::string take(std::size_t length) {
    std::string taken(text_.substr(0, length));
    text_.remove_prefix(taken.size());
    line_ += static_cast<std::size_t>(std::ranges::count(taken, '\n'));
    return taken;
  }

  std::string cell() {
    std::string text;
    if (skip("\"") || skip(" \"")) {
      for (bool goes_on = true; goes_on;) {
        text += take(text_.find('"'));
        if (!skip("\"")) sheet_.fail(sheet_.rows.back(), {"roster.open-quote"});
        goes_on = skip("\"");
        if (goes_on) text += '"';
      }
    }
    return text + take(text_.find_first_of(std::string{sheet_.separator, '\r', '\n'}));
  }

  std::string_view text_;
  ListSheet& sheet_;
  std::size_t line_ = 1;
};

void read_spreadsheet(std::string_view bytes, ListSheet& sheet) {
  for (const Passage& passage : import(bytes, sheet.file, max_class_list_bytes).passages) {
    if (passage.kind == FlatLine::Kind::Heading) continue;
    ListRow row{{""}, passage.where};
    for (const char c : passage.text)
      c == '\t' ? void(row.cells.emplace_back()) : row.cells.back().push_back(c);
    sheet.rows.push_back(std::move(row));
  }
}

}  // namespace

std::string ListRow::at(std::optional<std::size_t> column) const {
  return column ? std::string(trimmed(composed(as_printable(tidied(cells[*column]), U' ')))) : "";
}

void ListSheet::fail(const ListRow& row, Remark what) const {
  throw Refusal({std::move(what), {}, file, row.where});
}

ListSheet read_list(std::string_view bytes, const std::string& name, const std::string& encoding) {
  require_within_byte_limit(bytes, name, max_class_list_bytes);
  ListSheet sheet{name};
  if (bytes.starts_with("PK\3\4")) {
    read_spreadsheet(bytes, sheet);
  } else {
    const bool is_utf8 =
        bytes.find('\0') == none && as_printable(bytes, U' ').find("\uFFFD") == none;
    const std::string decoded = is_utf8 ? "" : decode(bytes, name, encoding).text;
    std::string_view text = is_utf8 ? bytes : decoded;
    if (text.starts_with("\uFEFF")) text.remove_prefix(3);
    sheet.separator = separator_of(text);
    CsvReader(text, sheet).read();
  }
  for (ListRow& row : sheet.rows) {
    while (!row.cells.empty() && trimmed(row.cells.back()).empty()) row.cells.pop_back();
  }
  // Excel may begin with "sep=;".
  std::erase_if(sheet.rows, [](const ListRow& row) {
    return row.cells.empty() || row.cells[0].starts_with("sep=");
  });
  std::size_t width = 0;
  for (const ListRow& row : sheet.rows) width = std::max(width, row.cells.size());
  if (width > most_list_cells / std::max<std::size_t>(sheet.rows.size(), 1))
    sheet.fail(sheet.rows[0], {"roster.too-large"});
  for (ListRow& row : sheet.rows) row.cells.resize(width);
  return sheet;
}

std::vector<std::size_t> columns_headed(const ListRow& header, const WordList& list) {
  std::vector<std::size_t> columns;
  for (std::size_t j = 0; j < header.cells.size(); ++j) {
    const std::string bare = bare_words(header.at(j));
    std::string heading;
    for (const std::string_view word : words_of(bare))
      heading.append(heading.empty() ? "" : " ").append(word);
    if (list.has(heading)) columns.push_back(j);
  }
  return columns;
}

std::optional<std::size_t> column_headed(const ListRow& header, const WordList& list) {
  const std::vector<std::size_t> columns = columns_headed(header, list);
  return columns.empty() ? std::nullopt : std::optional(columns.front());
}

}  // namespace pivotrace
