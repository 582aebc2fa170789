#include "read/typed/markup.hpp"

#include <algorithm>
#include <array>

#include "import/none.hpp"
#include "import/text/inline_markup.hpp"
#include "model/unicode.hpp"
#include "read/typed/bullets.hpp"

namespace pivotrace {
namespace {

void blank(Glyphs& text, std::size_t from, std::size_t to) {
  for (std::size_t i = from; i < to; ++i) {
    if (text[i] != '\n') text.text[i] = ' ';
  }
}

std::u32string_view rest_of_line(const Glyphs& text, std::size_t i) {
  return i < text.size() ? std::u32string_view(text.text).substr(i, text.line_end(i) - i) : U"";
}

bool has_latex(std::u32string_view text) {
  return text.find(U"\\le") != none || text.find(U"\\ge") != none || text.find(U"\\\\") != none;
}

/// A relation or a plus, and a digit.
bool has_mathematics(std::u32string_view text) {
  return text.find(U"<=") != none || text.find(U">=") != none ||
         ((text.find_first_of(U"<=>+", 1) < text.size() - 1 || has_latex(text)) &&
          std::ranges::any_of(text, [](char32_t c) { return is_digit(c); }));
}

/// "5%" and "5 % of" are percentages; elsewhere % begins a comment, as in LaTeX and MATLAB.
bool is_percentage(const Glyphs& text, std::size_t i) {
  const std::size_t next = text.skip_blanks(i + 1);
  return is_digit(text[i - 1]) ||
         (is_digit(text.before(i)) && (is_one_of(text[next], U"(*") || text.has(next, U"of ")));
}

/// Where the comment that starts at `i` ends: `i` itself if none starts there, and `none` if it
/// never does.
std::size_t comment_end(const Glyphs& text, std::size_t i) {
  if (!is_one_of(text[i], U"/<#%!\\") || text[i - 1] == '\\') return i;
  for (const auto& [open, close] :
       {std::pair<std::u32string_view, std::u32string_view>{U"/*", U"*/"}, {U"<!--", U"-->"}}) {
    if (!text.has(i, open)) continue;
    const std::size_t end = text.text.find(close, i + open.size());
    return end == none ? none : end + close.size();
  }
  const bool to_line_end =
      (text[i] == '#' && text[i - 1] != '&') || (text.has(i, U"//") && text[i - 1] != ':') ||
      (text[i] == '%' && !is_percentage(text, i)) ||
      (text[i] == '!' && !is_one_of(text[i + 1], U"=[") && is_one_of(text[i - 1], U" \n")) ||
      ((text.has(i, U"\\*") || text.has(i, U"\\ ")) && text[i - 1] == '\n' &&
       !has_latex(rest_of_line(text, i + 2)));
  return to_line_end ? text.line_end(i) : i;
}

void blank_comments(Glyphs& text, Deferred& deferred) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    std::size_t end = comment_end(text, i);
    if (end == i) continue;
    const Place place = text.places[i];
    const bool is_open = end == none;
    if (is_open) end = text.size();
    const std::u32string_view comment = std::u32string_view(text.text).substr(i, end - i);
    if (is_open) {
      deferred.error(place, {"typed.unclosed-comment", {{"end", text[i] == '/' ? "*/" : "-->"}}});
    } else if (has_mathematics(comment) || (text[i] == '%' && is_digit(text.before(i)))) {
      deferred.note(place, {"typed.comment", {{"text", shortened(utf8(comment))}}});
    }
    blank(text, i, end);
    if (is_open) text.text[i] = trouble_mark;
    i = end - 1;
  }
}

/// The ">" of a quotation, which may be inside another.
void blank_quotation_marks(Glyphs& text) {
  bool in_quotation = false;
  for (std::size_t start = 0; start < text.size(); start = text.line_end(start) + 1) {
    std::size_t first = text.skip_blanks(start);
    const std::u32string_view line = rest_of_line(text, first);
    const bool has_text =
        std::ranges::any_of(line, is_letter) || line.find_first_of(U"$\\") != none;
    in_quotation = line.starts_with('>') && !line.starts_with(U">=") &&
                   (in_quotation || has_text || line.find_first_not_of(U"> ") == none);
    for (; in_quotation && text[first] == '>' && text[first + 1] != '=';
         first = text.skip_blanks(first))
      text.text[first] = ' ';
  }
}

/// Outside Markdown, # begins a comment: a row after it has been taken out on purpose.
void mark_headings(Glyphs& text, const Source& source) {
  const bool is_markdown = is_named_markdown(source);
  for (std::size_t start = 0; start < text.size(); start = text.line_end(start) + 1) {
    const std::size_t first = text.skip_blanks(start);
    const std::u32string_view line = rest_of_line(text, first);
    const std::size_t hashes = line.find_first_not_of('#');
    if (hashes == 0 || hashes == none || source.code_block_at(text.places[first]) != nullptr)
      continue;
    const bool has_formula =
        std::ranges::count(line, '$') > 1 && line.find_first_of(U"\\_") != none;
    if ((is_markdown && (hashes > 1 || line[hashes] == ' ')) ||
        (hashes > 1 && (has_formula || !has_mathematics(line)))) {
      blank(text, first, first + hashes);
      text.text[first] = heading_mark;
    }
  }
}

/// Rules such as "-----", and the bars of a table that has one.
void blank_rules(Glyphs& text) {
  const auto blank_bars = [&](std::size_t start) {
    bool in_formula = false;
    for (std::size_t i = start; text[i] != '\n'; ++i) {
      if (text[i] == '$') in_formula = !in_formula;
      if (text[i] == '|' && !in_formula && text[i - 1] != '\\') text.text[i] = ' ';
    }
  };
  bool in_table = false;
  for (std::size_t start = 0, previous = 0; start < text.size();
       previous = start, start = text.line_end(start) + 1) {
    const std::u32string_view line = rest_of_line(text, text.skip_blanks(start));
    const bool has_bar =
        line.find('|') != none || line.starts_with(U"+-") || line.starts_with(U"+=");
    const bool is_rule =
        line.size() >= 2 && line.find_first_not_of(has_bar ? U"-:|+= " : U"-=_*~ ") == none;
    in_table = has_bar && (in_table || is_rule);
    if (is_rule && has_bar && line[0] != '+') blank_bars(previous);
    if (is_rule) blank(text, start, text.line_end(start));
    if (in_table) blank_bars(start);
  }
}

/// The closing star of "*words*" that opens at `i`, or 0. In "3*x*y" the stars multiply.
std::size_t emphasis_end(const Glyphs& text, std::size_t i) {
  if (!is_letter(text[i + 1])) return 0;
  std::size_t end = i + 1;
  while (is_alphanumeric(text[end]) || is_one_of(text[end], U" _.:")) ++end;
  const bool closes = text[end] == '*' && text[end - 1] != ' ' && !is_alphanumeric(text[end + 1]) &&
                      !is_one_of(text[end + 1], U"(.*");
  return closes ? end : 0;
}

struct Tag {
  std::u32string_view written;
  std::u32string_view plain;
};

constexpr std::array<Tag, 25> html{
    {{U"&le;", U"<="},   {U"&leq;", U"<="},   {U"&#8804;", U"<="}, {U"&ge;", U">="},
     {U"&geq;", U">="},  {U"&#8805;", U">="}, {U"&lt;", U"<"},     {U"&gt;", U">"},
     {U"&minus;", U"-"}, {U"&rarr;", U"->"},  {U"&amp;", U" "},    {U"&nbsp;", U" "},
     {U"&emsp;", U"  "}, {U"&ensp;", U" "},   {U":math:", U" "},   {U".. math::", U" "},
     {U"[math]", U"  "}, {U"[/math]", U"  "}, {U"<sub>", U"_"},    {U"</sub>", U""},
     {U"<sup>", U"^"},   {U"</sup>", U""},    {U"<br>", U"\n"},    {U"<br/>", U"\n"},
     {U"<br />", U"\n"}}};

/// Writes what the entity, tag or picture at `i` stands for, and returns its length; 0 if there is
/// none.
std::size_t put_tag(const Glyphs& text, std::size_t i, Glyphs& out) {
  if (!is_one_of(text[i], U"&<![:.{")) return 0;
  if (text.has(i, U"[^") && is_digit(text[i + 2]) && text[i + 3] == ']')
    return 4;  // The mark of a footnote.
  const auto known =
      std::ranges::find_if(html, [&](const Tag& each) { return text.has(i, each.written); });
  if (known != html.end()) {
    out.put(known->plain, text.places[i]);
    return known->written.size();
  }
  constexpr std::size_t longest = 400;
  const std::u32string_view near = std::u32string_view(text.text).substr(i, longest);
  // What a site generator takes for its own: {{< math >}}.
  if (near.starts_with(U"{{<") && near.find(U">}}") < near.find('\n')) return near.find(U">}}") + 3;
  if (!is_one_of(text[i], U"<!")) return 0;
  const std::size_t end = near.find_first_of(text[i] == '!' ? U")\n" : U"<>\n", 1);
  if (end == none || is_one_of(near[end], U"<\n")) return 0;
  const std::size_t start = near.starts_with(U"</") ? 2 : 1;
  const std::string name =
      folded(utf8(near.substr(start, near.find_first_of(U" />", start) - start)));
  if (near.starts_with(U"![") || (text[i] == '<' && name == "img")) {
    out.put(U" (picture) ", text.places[i]);
  } else if (text[i] == '<' &&
             is_among(name, "p div li tr ul ol table tbody center pre br h1 h2 h3 h4 h5 h6")) {
    out.put('\n', text.places[i]);
  } else if (text[i] != '<' || !(is_inline_tag(name) || is_among(name, "td th var"))) {
    return 0;
  } else if (name.starts_with('t')) {
    out.put(U"  ", text.places[i]);
  }
  return end + 1;
}

Glyphs without_inline_markup(const Glyphs& text) {
  Glyphs out;
  std::size_t closing_star = std::u32string::npos;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (const std::size_t length = put_tag(text, i, out)) {
      i += length - 1;
    } else if (text.has(i, U"**")) {
      const bool power =
          (is_alphanumeric(text[i - 1]) || text[i - 1] == ')') && is_digit(text[i + 2]);
      if (power) out.put('^', text.places[i]);
      ++i;
    } else if (text[i] == '*' && i != closing_star && emphasis_end(text, i) != 0) {
      closing_star = emphasis_end(text, i);
    } else if (i != closing_star) {
      out.put(text[i] == '`' ? ' ' : text[i], text.places[i]);
    }
  }
  return out;
}

}  // namespace

Glyphs without_markup(Glyphs text, const Source& source, Deferred& deferred) {
  blank_quotation_marks(text);
  mark_headings(text, source);
  blank_comments(text, deferred);
  const std::vector<bool> verbatim = verbatim_lines(text);
  blank_rules(text);
  blank_bullets(text, verbatim, source, deferred);
  return without_inline_markup(text);
}

}  // namespace pivotrace
