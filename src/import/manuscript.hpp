// What a document says, whatever its type of file: headings, lines of text and rows of cells.
//
// Formulas are plain text: \frac{x_1}{2} and Word's equation for it are both "((x1)/(2))".
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "import/source.hpp"
#include "model/where.hpp"

namespace pivotrace {

/// Stands between two cells of a row.
constexpr char cell_mark = '\x1f';
/// Joins the two parts of a mixed number that cannot be two numbers: 3½, or 3\frac12.
constexpr char mixed_mark = '\x1e';
/// Stands before the number of a cell for a command that is not defined in the file.
constexpr char unknown_mark = '!';

/// A line of text, or a row of a table. A blank one stands between paragraphs, and between tables.
struct FlatLine {
  enum class Kind { Text, Heading, Code, Picture };
  std::string text;
  Place place = 0;  ///< Its index in the manuscript.
  Kind kind = Kind::Text;
};

/// Where a line comes from.
struct Origin {
  Where where;
  std::size_t sheet_row = 0;  ///< In a spreadsheet. There it and `sheet` stand for `where`.
  std::string sheet = {};
};

/// A piece of a document as it was written, with its formulas in LaTeX and tabs between its cells.
/// A flat line leaves out what the checker has no use for; a problem is read from all there is.
struct Passage {
  std::string text;
  Where where;
  FlatLine::Kind kind = FlatLine::Kind::Text;
};

class Manuscript {
 public:
  explicit Manuscript(std::string name) : name_(std::move(name)) {}

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::vector<FlatLine>& lines() const { return lines_; }
  /// Of a line, or of one of its cells.
  [[nodiscard]] Where where(Place place, std::optional<std::size_t> cell = {}) const;

  [[nodiscard]] bool is_in_a_sheet(Place place) const { return origins_[place].sheet_row > 0; }

  /// Throws InputError past the limit on lines.
  void add(std::string text, Origin origin, FlatLine::Kind kind = FlatLine::Kind::Text);
  /// Ends a paragraph or a table.
  void add_gap();
  /// A row of a table, which is a line and a passage.
  void add_row(std::string cells, Origin origin);

  /// Adds the lines of another file. The places in them then name that file.
  void add_file(const Manuscript& file);

  std::vector<Passage> passages;

 private:
  [[nodiscard]] Where where_in_its_file(Place place, std::optional<std::size_t> cell) const;

  std::string name_;
  std::map<Place, std::string> files_;  ///< Those that were added, by their first lines.
  std::vector<FlatLine> lines_;
  std::vector<Origin> origins_;
};

/// "A" for 0, and "AA" for 26.
std::string column_letters(std::size_t column);

/// With blanks for what only separates or quotes cells.
std::string as_prose(std::string line);

}  // namespace pivotrace
