#include "import/source.hpp"

#include <algorithm>

#include "import/decode.hpp"
#include "model/unicode.hpp"

namespace pivotrace {
namespace {

constexpr std::size_t most_notes = 40;
constexpr std::size_t excerpt_reach = 70;  // Characters shown on each side of a caret.

std::string printable(std::u32string text) {
  std::ranges::replace_if(text, is_control, U' ');
  return utf8(text);
}

}  // namespace

void require_within_byte_limit(std::string_view bytes, const std::string& name,
                               std::size_t max_bytes) {
  if (bytes.size() > max_bytes)
    throw OverLimit({.what = {"input.too-large", {{"limit", max_bytes}}}, .file = name});
}

Source::Source(std::string_view bytes, std::string name, std::size_t max_bytes,
               const std::string& encoding)
    : name_(std::move(name)), line_starts_{0} {
  require_within_byte_limit(bytes, name_, max_bytes);
  Decoded decoded = decode(bytes, name_, encoding);
  text_ = std::move(decoded.text);
  for (Place place = 0; place < text_.size(); ++place) {
    if (text_[place] == '\n') line_starts_.push_back(place + 1);
  }
  find_code_blocks();
  if (!decoded.guess.empty()) note({"input.encoding-guessed", {{"encoding", decoded.guess}}});
}

/// Their fences say nothing in any format.
void Source::find_code_blocks() {
  constexpr std::string_view around_language = "`~ {";
  bool is_open = false;
  for (const std::string_view line : lines()) {
    const std::string_view fence = trimmed(line);
    if ((!fence.starts_with("```") && !fence.starts_with("~~~")) ||
        (fence.find_first_of("<=>+") != std::string_view::npos && !fence.starts_with("```{")))
      continue;
    const Place place = place_of(line);
    if (is_open) {
      code_blocks_.back().end = place;
    } else {
      const std::string_view rest =
          fence.substr(std::min(fence.find_first_not_of(around_language), fence.size()));
      code_blocks_.push_back(
          {place, text_.size(), folded(rest.substr(0, rest.find_first_of(" ,}")))});
    }
    is_open = !is_open;
    text_.replace(place, line.size(), line.size(), ' ');
  }
}

std::vector<std::string_view> Source::lines() const {
  std::vector<std::string_view> all;
  all.reserve(line_starts_.size());
  for (std::size_t i = 0; i < line_starts_.size(); ++i) {
    const Place end = i + 1 < line_starts_.size() ? line_starts_[i + 1] - 1 : text_.size();
    all.push_back(text().substr(line_starts_[i], end - line_starts_[i]));
  }
  return all;
}

void Source::locate(Place start, LineAndColumn where) {
  origin_index_ = line_index(start);
  origin_ = where;
}

std::size_t Source::line_index(Place place) const {
  return static_cast<std::size_t>(std::ranges::upper_bound(line_starts_, place) -
                                  line_starts_.begin() - 1);
}

bool Source::has_lines_at(Place place) const {
  return line_index(place) >= line_origins_.size() || line_origins_[line_index(place)].line > 0;
}

Where Source::where(Place place) const {
  if (!has_lines_at(place)) return line_origins_[line_index(place)];
  const std::string_view line = line_at(place);
  const auto begins_character = [](char c) {
    return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U;
  };
  const auto before = static_cast<std::size_t>(
      std::ranges::count_if(line.substr(0, place - place_of(line)), begins_character));
  return {line_number(place), before + (line_index(place) == origin_index_ ? origin_.column : 1)};
}

std::size_t Source::line_number(Place place) const {
  if (line_index(place) < line_origins_.size() && has_lines_at(place))
    return line_origins_[line_index(place)].line;
  return origin_.line + std::max(line_index(place), origin_index_) - origin_index_;
}

std::string_view Source::line_at(Place place) const {
  const std::size_t next = line_index(place) + 1;
  const Place start = line_starts_[next - 1];
  const Place end = next < line_starts_.size() ? line_starts_[next] - 1 : text_.size();
  return text().substr(start, end - start);
}

std::string Source::quoted_line(Place place) const { return shortened(trimmed(line_at(place))); }

Notice Source::notice(Place place, Remark what, Remark hint) const {
  place = std::min(place, text_.size());
  const std::string_view line = line_at(place);
  const std::size_t split = place - place_of(line);
  constexpr std::size_t enough_bytes = 5 * excerpt_reach;
  std::u32string before =
      code_points(line.substr(0, split).substr(split - std::min(split, enough_bytes)));
  std::u32string after = code_points(line.substr(split, enough_bytes));
  if (before.size() > excerpt_reach) before = U"..." + before.substr(before.size() - excerpt_reach);
  if (after.size() > excerpt_reach) after = after.substr(0, excerpt_reach) + U"...";
  return {std::move(what), std::move(hint), name_, where(place),
          Excerpt{printable(before), printable(after)}};
}

void Source::fail(Place place, Remark what, Remark hint) const {
  throw PlacedError(notice(place, std::move(what), std::move(hint)), place);
}

const CodeBlock* Source::code_block_at(Place place) const {
  const auto block = std::ranges::upper_bound(code_blocks_, place, {}, &CodeBlock::end);
  return block != code_blocks_.end() && block->begin <= place ? &*block : nullptr;
}

void Source::note(Place place, Remark what) {
  if (notes_.kept.size() >= most_notes) {
    ++notes_.more;
    return;
  }
  notes_.kept.emplace_back(place, Notice{std::move(what), {}, name_, where(place)});
}

void Source::note(Remark what) { notes_.kept.emplace_back(0, Notice{std::move(what), {}, name_}); }

void Source::note_skipped(Place place, std::string_view words) {
  note(place, {"input.skipped", {{"text", shortened(words)}}});
}

std::vector<Notice> Source::notes() const {
  auto sorted = notes_.kept;
  std::ranges::stable_sort(sorted, {}, &std::pair<Place, Notice>::first);
  std::vector<Notice> all;
  all.reserve(sorted.size() + 1);
  for (auto& entry : sorted) all.push_back(std::move(entry.second));
  if (notes_.more > 0) all.push_back({{"input.more-notes", {{"count", notes_.more}}}, {}, name_});
  return all;
}

std::string extension_of(std::string_view name) {
  name = name.substr(name.rfind('/') + 1);
  const std::size_t dot = name.rfind('.');
  return dot == std::string_view::npos || dot == 0 ? "" : folded(name.substr(dot + 1));
}

bool is_programming_language(std::string_view language) {
  return is_among(language, "code python py r matlab octave julia c cpp java js");
}

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\n");
  if (first == std::string_view::npos) return text.substr(0, 0);
  return text.substr(first, text.find_last_not_of(" \t\n") - first + 1);
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(words.back().size()))) {
    words.push_back(text.substr(0, text.find_first_of(" \t\n")));
  }
  return words;
}

bool is_among(std::string_view word, std::string_view words) {
  if (word.empty() || word.find(' ') != std::string_view::npos) return false;
  for (std::size_t at = words.find(word); at != std::string_view::npos;
       at = words.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
      return true;
  }
  return false;
}

std::string shortened(std::string_view text) {
  constexpr std::size_t most = 60;
  std::u32string kept;
  std::size_t at = 0;
  while (at < text.size() && kept.size() < most) kept += next_code_point(text, at);
  return printable(kept) + (at < text.size() ? "..." : "");
}

}  // namespace pivotrace
