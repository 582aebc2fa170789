// A list of people, as CSV or in a spreadsheet. Its cells are kept just as they are written, since
// a platform wants them back so.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "import/word_list.hpp"
#include "model/notice.hpp"

namespace pivotrace {

struct ListRow {
  std::vector<std::string> cells;
  Where where;

  /// Without blanks around it. Empty for no column.
  [[nodiscard]] std::string at(std::optional<std::size_t> column) const;
};

struct ListSheet {
  std::string file;
  char separator = ',';
  std::vector<ListRow> rows = {};  ///< All equally long. None is blank.

  [[noreturn]] void fail(const ListRow& row, Remark what) const;
};

/// Throws InputError.
ListSheet read_list(std::string_view bytes, const std::string& name, const std::string& encoding);

/// The columns whose heading, without its punctuation, is one of the list's.
std::vector<std::size_t> columns_headed(const ListRow& header, const WordList& list);
std::optional<std::size_t> column_headed(const ListRow& header, const WordList& list);

}  // namespace pivotrace
