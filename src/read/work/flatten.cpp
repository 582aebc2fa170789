#include "read/work/flatten.hpp"

#include <algorithm>
#include <map>

#include "model/unicode.hpp"
#include "read/none.hpp"
#include "read/numbers.hpp"
#include "read/work/continued.hpp"

namespace pivotrace {
namespace {

/// Commands whose first arguments are no content.
const std::map<std::string_view, int> dropped_arguments{
    {"cellcolor", 1},      {"rowcolor", 1},     {"color", 1},
    {"textcolor", 1},      {"colorbox", 1},     {"cline", 1},
    {"cmidrule", 1},       {"hspace", 1},       {"vspace", 1},
    {"label", 1},          {"tag", 1},          {"phantom", 1},
    {"hphantom", 1},       {"setlength", 2},    {"rule", 2},
    {"multirow", 2},       {"makebox", 0},      {"bbox", 0},
    {"enclose", 1},        {"pttable", 1},      {"ptshrink", 1},
    {"resizebox", 2},      {"usepackage", 1},   {"documentclass", 1},
    {"newcommand", 2},     {"renewcommand", 2}, {"providecommand", 2},
    {"newenvironment", 3}, {"cancel", 1},       {"bcancel", 1},
    {"xcancel", 1},        {"sout", 1}};

const std::map<std::string_view, std::string_view> latex_symbols{
    {"le", "<="},       {"leq", "<="},       {"ge", ">="},       {"geq", ">="},
    {"times", "*"},     {"cdot", "*"},       {"div", "÷"},       {"infty", "∞"},
    {"approx", "≈"},    {"theta", "θ"},      {"zeta", "ζ"},      {"xi", "ξ"},
    {"eta", "η"},       {"omega", "ω"},      {"lambda", "λ"},    {"Delta", "Δ"},
    {"max", "max "},    {"min", "min "},     {"leftarrow", "←"}, {"gets", "←"},
    {"Leftarrow", "←"}, {"rightarrow", "→"}, {"to", "→"},        {"Rightarrow", "→"},
    {"implies", "→"},   {"uparrow", "↑"},    {"downarrow", "↓"}, {"quad", "  "},
    {"qquad", "  "},    {"mid", "|"},        {"vert", "|"},      {"prime", "'"},
    {"over", "/"},      {"&lt;", "<"},       {"&gt;", ">"},      {"&amp;", "&"},
    {"&minus;", "-"},   {"&nbsp;", " "},     {"alpha", "α"},     {"beta", "β"},
    {"mu", "μ"},        {"emptyset", "∅"},   {"varnothing", "∅"}};

constexpr std::u32string_view superscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

/// Environments of rows, and how many arguments each has.
const std::map<std::string_view, int> grids{
    {"array", 1},       {"tabular", 1}, {"tabularx", 2}, {"longtable", 1}, {"alignat", 1},
    {"alignedat", 1},   {"matrix", 0},  {"bmatrix", 0},  {"pmatrix", 0},   {"vmatrix", 0},
    {"smallmatrix", 0}, {"align", 0},   {"aligned", 0},  {"eqnarray", 0},  {"cases", 0},
    {"split", 0},       {"gather", 0}};

bool is_ascii_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

class Flattener {
 public:
  Flattener(const Source& source, std::string_view text, int depth)
      : source_(source), rest_(text), depth_(depth) {}

  std::vector<FlatLine> lines() {
    while (!rest_.empty()) {
      if (!has_content_) line_.place = source_.place_of(rest_);
      step();
      has_content_ = has_content_ || (!line_.text.empty() && line_.text.back() != ' ');
    }
    end_line();
    return std::move(lines_);
  }

 private:
  bool take(std::string_view start) {
    if (!rest_.starts_with(start)) return false;
    rest_.remove_prefix(start.size());
    return true;
  }

  std::string_view take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void end_line() {
    lines_.push_back(std::exchange(line_, {}));
    has_content_ = false;
  }

  void step() {
    const char c = rest_.front();
    if (c == '\\') return command();
    if (c == '<' && tag()) return;
    if (c == '&') return ampersand();
    if (struck_out() || (c == '{' && plain_tex_fraction())) return;
    if (static_cast<unsigned char>(c) > '~') return unicode();
    if (take("**") || take("==") || take("^*") || take("^{*}")) return;
    take(1);
    in_subscript_ = c == '_' || (in_subscript_ && (c == '{' || is_digit(c)));
    if (c == '"') find_end_of_cell();
    if (c == '\n' && open_grids_ == 0 && rest_.size() < after_cell_) {
      end_line();
    } else if (c == '%' && (line_.text.empty() || !is_digit(line_.text.back()))) {
      take(rest_.find('\n'));
    } else if (c == '~' && line_.text.ends_with(' ') && open_grids_ == 0 &&
               rest_.starts_with(' ') && rest_.substr(0, 2).find_first_of(decimal_digits) == 1) {
      line_.text += "≈";
    } else if (c == '\n' || c == '~' || (c < ' ' && c != '\t')) {
      line_.text += ' ';
    } else if (is_digit(c) && in_subscript_) {
      line_.text.insert(line_.text.find_last_not_of('\'') + 1, 1, c);  // x'_1 is x1'.
    } else if (std::string_view("$`{}_").find(c) == none) {
      line_.text += c;
    }
  }

  /// After a quotation mark. A spreadsheet quotes a label that has a line break in it.
  void find_end_of_cell() {
    const auto separates = [](char c) { return std::string_view(",;\t\n").find(c) != none; };
    const std::size_t close = rest_.substr(0, 120).find('"');
    std::size_t at = 0;
    if (close != none && (line_.text.empty() || separates(line_.text.back())) &&
        is_letter(next_code_point(rest_, at)) &&
        (close + 1 == rest_.size() || separates(rest_[close + 1])) &&
        rest_.substr(0, close).find_first_of("=\t") == none)
      after_cell_ = rest_.size() - close;
  }

  /// Skips what is crossed out within a line.
  bool struck_out() {
    for (const auto& [open, close] :
         {std::pair{"~~", "~~"}, {"<s>", "</s>"}, {"<del>", "</del>"}}) {
      if (!rest_.starts_with(open)) continue;
      const std::string_view near = rest_.substr(0, 60);
      const std::size_t end = near.substr(0, near.find_first_of("&|\n")).find(close, 2);
      if (end == none || near[2] == '~' || near[2] == ' ') continue;
      take(end);
      return take(close);
    }
    return false;
  }

  /// {1 \over 3}
  bool plain_tex_fraction() {
    const std::string_view group = rest_.substr(0, rest_.substr(0, 60).find_first_of("{}", 1) + 1);
    const std::size_t over = group.find("\\over");
    if (over == none || !group.ends_with('}') || is_ascii_letter(group[over + 5])) return false;
    take(group.size());
    fraction(flat(group.substr(1, over - 1)), flat(group.substr(over + 5)));
    return true;
  }

  void unicode() {
    std::size_t length = 0;
    const char32_t c = next_code_point(rest_, length);
    const std::string_view bytes = take(length);
    const auto among = [&](std::u32string_view set) {
      return set.find(c) != std::u32string_view::npos;
    };
    if (among(U"−–‐‑‒﹣\uF02D")) {
      line_.text += '-';
    } else if (among(U"×·⋅∗")) {
      line_.text += '*';
    } else if (among(U"′’")) {
      line_.text += '\'';
    } else if (among(U"∕⁄")) {
      line_.text += '/';
    } else if (among(superscripts) && !line_.text.empty() && is_digit(line_.text.back())) {
      exponent(c);
    } else if (c >= U'─' && c <= U'╿') {  // Box drawing.
      line_.text += among(U"│┃║") ? '|' : '-';
    } else if (!among(U"\u200B\u200E\u200F\u2060\uFEFF\u00AD")) {
      std::string plain =
          c == U'ᵀ' || c == U'²' || c == U'³' ? std::string(bytes) : compatible(bytes);
      const std::size_t slash = plain.find("⁄");
      if (slash == none) {
        line_.text += plain;
      } else {
        fraction(plain.substr(0, slash), plain.substr(slash + std::string_view("⁄").size()));
      }
    }
  }

  /// 10⁻² is 10^-2.
  void exponent(char32_t c) {
    line_.text += '^';
    for (std::size_t length = 0; superscripts.find(c) != none;) {
      line_.text += "0123456789-"[superscripts.find(c)];
      take(std::exchange(length, 0));
      c = rest_.empty() ? U' ' : next_code_point(rest_, length);
    }
  }

  void ampersand() {
    const std::string_view entity = rest_.substr(0, rest_.substr(0, 8).find(';') + 1);
    if (const auto known = latex_symbols.find(entity); known != latex_symbols.end())
      line_.text += known->second;
    if (latex_symbols.contains(entity) || entity.starts_with("&#")) {
      take(entity.size());
    } else {
      take(1);
      line_.text += cell_mark;
    }
  }

  /// An HTML tag, of which those of a table are kept as what they mean.
  bool tag() {
    const std::size_t end = rest_.substr(0, 120).find_first_of("<>\n", 1);
    const std::string_view name = rest_.substr(rest_.starts_with("</") ? 2 : 1, 8);
    if (end == none || rest_[end] != '>' ||
        !is_among(name.substr(0, name.find_first_of(" />")),
                  "sub sup b i u em strong span mark br font table thead tbody tr td th p div code "
                  "center")) {
      return false;
    }
    const std::string_view whole = take(end + 1);
    if (whole == "</td>" || whole == "</th>") line_.text += cell_mark;
    if (whole == "</tr>") end_line();
    if (whole.starts_with("<table")) ++open_grids_;
    if (whole == "</table>" && open_grids_ > 0) --open_grids_;
    return true;
  }

  void skip_options() {
    while (rest_.starts_with('[') && rest_.substr(0, 60).find(']') != none)
      take(rest_.find(']') + 1);
  }

  /// A group in braces, or one character.
  std::string_view argument() {
    take(rest_.find_first_not_of(" \n"));
    if (!take("{")) return take(rest_.starts_with('\\') ? rest_.find_first_of(" {[\n", 1) : 1);
    std::size_t end = 0;
    for (int open = 1; end < rest_.size(); ++end) {
      if (rest_[end] == '\\') {
        ++end;
      } else if (rest_[end] == '{') {
        ++open;
      } else if (rest_[end] == '}' && --open == 0) {
        break;
      }
    }
    const std::string_view group = take(end);
    take(1);
    return group;
  }

  std::string flat_argument() { return flat(argument()); }

  std::string flat(std::string_view part) {
    require_within_nesting_limit(depth_ + 1, source_, source_.place_of(rest_));
    std::string text;
    for (const FlatLine& line : Flattener(source_, part, depth_ + 1).lines())
      text += line.text + ' ';
    return std::string(trimmed(text));
  }

  void fraction(const std::string& top, const std::string& bottom) {
    std::string& text = line_.text;
    const bool simple = (top + bottom).find_first_not_of(decimal_digits) == none;
    const std::size_t end = open_grids_ > 0 ? text.find_last_not_of(' ') + 1 : text.size();
    const std::size_t start = end == 0 ? 0 : text.find_last_not_of(decimal_digits, end - 1) + 1;
    if (simple && start < end && (start == 0 || !is_ascii_letter(text[start - 1]))) {
      text.resize(end);
      text += mixed_mark + top + '/' + bottom;
    } else {
      text += simple ? '(' + top + '/' + bottom + ')' : "((" + top + ")/(" + bottom + "))";
    }
  }

  /// A matrix of one column, on either side of an equation, is a tuple.
  bool column_vector() {
    const std::string_view near = rest_.substr(0, 400);
    const std::size_t end = near.find("\\end{");
    const std::size_t close = near.find('}', end);
    if (close == none || near.find('&') < end || near.find("\\begin") < end ||
        !(trimmed(line_.text).ends_with('=') || trimmed(near.substr(close + 1)).starts_with('=')))
      return false;
    std::string items;
    for (std::size_t start = 0; start < end;) {
      const std::size_t stop = std::min(near.find("\\\\", start), end);
      const std::string item = flat(near.substr(start, stop - start));
      if (!item.empty()) items += (items.empty() ? "" : ", ") + item;
      start = stop + 2;
    }
    line_.text += '(' + items + ')';
    take(close + 1);
    return true;
  }

  void environment(bool begins) {
    std::string_view name = argument();
    if (name.ends_with('*')) name.remove_suffix(1);
    if (begins && name == "tikzpicture") take(rest_.find("\\end{tikzpicture}"));
    if (begins && name == "ptlist") {
      argument();
      argument();
    }
    if (begins && name.ends_with("matrix") && column_vector()) return;
    const auto grid = grids.find(name);
    if (grid == grids.end()) return;
    if (has_content_) end_line();
    end_line();
    open_grids_ = std::max(0, open_grids_ + (begins ? 1 : -1));
    for (int i = 0; begins && i < grid->second; ++i) {
      skip_options();
      argument();
    }
  }

  void command() {
    take(1);
    const std::string_view name = take(
        static_cast<std::size_t>(std::ranges::find_if_not(rest_, is_ascii_letter) - rest_.begin()));
    if (name.empty()) return escaped_character();
    if (name == "begin" || name == "end") return environment(name == "begin");
    if (name.ends_with("frac")) {
      const std::string top = flat_argument();
      fraction(top, flat_argument());
    } else if (name == "bar" || name == "overline") {
      const std::string under = flat_argument();
      const std::size_t mark = line_.text.find_last_not_of(decimal_digits);
      const bool recurs = !under.empty() && is_digit(under[0]) && mark != none &&
                          (line_.text[mark] == '.' || line_.text[mark] == ',');
      line_.text += recurs ? '(' + under + ')' : under + "\u0304";
    } else if (name == "shortstack") {
      skip_options();
      line_.text += flat_argument();
    } else if (name == "multicolumn") {
      const std::string_view count = argument();
      argument();
      line_.text += flat_argument();
      if (count.size() == 1 && count[0] > '1' && count[0] <= '9')
        line_.text.append(static_cast<std::size_t>(count[0] - '1'), cell_mark);
    } else if (const auto dropped = dropped_arguments.find(name);
               dropped != dropped_arguments.end()) {
      skip_options();
      for (int i = 0; i < dropped->second; ++i) {
        if (i > 0) skip_options();
        argument();
      }
    } else if (const auto symbol = latex_symbols.find(name); symbol != latex_symbols.end()) {
      line_.text += symbol->second;
    } else if (name == "left" || name == "right") {
      take(".");
    }
  }

  void escaped_character() {
    if (take("\\")) {
      const std::string_view gap = rest_.substr(0, rest_.substr(0, 12).find(']') + 1);
      if (gap.starts_with('[') && gap.size() > 3 && is_ascii_letter(gap[gap.size() - 2]))
        take(gap.size());
      end_line();
      if (open_grids_ == 0 && trimmed(rest_.substr(0, rest_.find('\n'))).empty())
        take(rest_.find('\n') + 1);
    } else if (take(" ") || take(",") || take(";") || take(":")) {
      line_.text += ' ';
    } else if (!rest_.starts_with('\n')) {
      take(rest_.starts_with('|') ? 0 : 1);
    }
  }

  const Source& source_;
  std::string_view rest_;
  int depth_;
  int open_grids_ = 0;
  std::size_t after_cell_ = none;  ///< How much text is left where the last quoted label ends.
  FlatLine line_;
  bool has_content_ = false;
  bool in_subscript_ = false;
  std::vector<FlatLine> lines_;
};

}  // namespace

std::string as_prose(std::string line) {
  std::ranges::replace_if(
      line, [](char c) { return c == cell_mark || c == '\t' || c == '"'; }, ' ');
  return line;
}

std::vector<FlatLine> flatten(const Source& source) {
  std::vector<FlatLine> lines = Flattener(source, source.text(), 0).lines();
  join_continued_tables(lines);
  return lines;
}

}  // namespace pivotrace
