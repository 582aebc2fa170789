// What is to be said, with no decision yet about how it is printed.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "explain/figure/figure.hpp"
#include "model/text.hpp"

namespace pivotrace {

/// Of the whole document, of which it is the first block.
struct Title {
  Text text;
};

struct Heading {
  Text text;
  /// The number of the tableau that this heads, or 0 for the heading of a larger part.
  std::size_t tableau = 0;
  bool is_minor = false;      ///< It heads a tableau that is no step of the solution proper.
  std::string handle = {};    ///< What a page's script knows it by: "part duality", or "line 9".
  bool stands_apart = false;  ///< It never stands beside the part before it.

  [[nodiscard]] bool is_major() const { return tableau == 0 && !is_minor; }
};

struct Paragraph {
  Text text;
  std::string handle = {};
};

struct Bullets {
  std::vector<Text> items;
};

/// Short lines that stand one under the other.
struct Lines {
  std::vector<Text> lines;
  bool are_formulas =
      false;  ///< Each is one, though it may have words in it: "new row 1 = row 1 / 2".
};

struct Cell {
  enum class Mark { None, InPivotLine, Pivot, Fault };
  Text text = {};
  bool header = false;
  Mark mark = Mark::None;
  std::string handle =
      {};                 ///< What a page's script knows it by, if it can be clicked or filled in.
  std::string link = {};  ///< The file that it leads to, in HTML.

  [[nodiscard]] bool is_boxed() const { return mark == Mark::Pivot || mark == Mark::Fault; }
};

struct Table {
  enum class Kind {
    Grid,     ///< Numbers in columns.
    Matrix,   ///< The same, between brackets.
    Squared,  ///< Empty boxes, to write a tableau in.
    System,   ///< Formulas, cut into cells only so that they line up.
  };
  /// Plain text is easier to read with fewer rules than typeset pages are.
  enum class Rule { None, Typeset, Always };
  struct Column {
    enum class Role {
      Entries,
      Labels,  ///< Repeated in each part of a table that is cut in parts.
      Margin,  ///< Arrows and remarks beside the table proper.
      LeftBracket,
      RightBracket,
    };
    Role role = Role::Entries;
    bool left_aligned = false;
    Rule rule_before = Rule::None;
    /// All columns of a document that have one key are equally wide.
    std::string key = {};
    bool wraps = false;  ///< It holds sentences, which HTML may break into lines.

    [[nodiscard]] bool is_bracket() const {
      return role == Role::LeftBracket || role == Role::RightBracket;
    }
  };
  struct Row {
    enum class Role { Entries, Headings, Margin };
    std::vector<Cell> cells;
    Role role = Role::Entries;
    Rule rule_above = Rule::None;
  };
  Kind kind = Kind::Grid;
  std::vector<Column> columns = {};
  std::vector<Row> rows = {};

  /// Whether a horizontal rule crosses this column: not the margins, nor beyond the brackets.
  [[nodiscard]] bool is_ruled(std::size_t column) const;
  /// Whether no row of entries stands above, or below, this one. There the brackets end.
  [[nodiscard]] bool is_top(std::size_t row) const;
  [[nodiscard]] bool is_bottom(std::size_t row) const;
};

/// A linear program: the objective, the rows, and the limits on single variables.
struct Program {
  Text verb;  ///< "maximize" or "minimize".
  Text objective;
  Text subject_to;
  Table rows;
  std::vector<Text> limits;
};

using Block = std::variant<Title, Heading, Paragraph, Bullets, Lines, Table, Program, Figure>;
using Document = std::vector<Block>;

void for_each_text(std::span<Block> blocks, const std::function<void(Text&)>& visit);

class Language;
/// A document is made with decimal points, whatever its language.
void set_decimal_signs(Document& document, const Language& language);

}  // namespace pivotrace
