#include "explain/words/language.hpp"

#include <algorithm>
#include <stdexcept>

#include "explain/words/catalog.hpp"
#include "explain/words/pattern.hpp"
#include "import/source.hpp"
#include "model/unicode.hpp"

namespace pivotrace {
namespace {

const Catalog& english_catalog() { return *all_catalogs().front(); }

/// The digits before a decimal point, and those after it, are one symbol.
std::size_t decimal_point_in(const Span& span) {
  const std::size_t at = span.kind == Span::Kind::Symbol ? span.text.find('.') : std::string::npos;
  return at != std::string::npos && is_digit(span.text[at + 1]) ? at : std::string::npos;
}

}  // namespace

Language::Language() : catalog_(&english_catalog()) {}

Language::Language(std::string_view code)
    : catalog_(&english_catalog()),
      is_pseudo_(code == "pseudo"),
      is_for_page_(code.ends_with("-x-page")) {
  if (is_pseudo_) return;
  const auto& all = all_catalogs();
  const auto found =
      std::ranges::find(all, folded(code.substr(0, code.find_first_of("-_"))), &Catalog::language);
  if (found == all.end())
    refuse_input({"language.unknown", {{"name", shortened(code)}, {"known", codes()}}});
  catalog_ = *found;
}

std::vector<std::string> Language::codes() {
  std::vector<std::string> all;
  std::ranges::transform(all_catalogs(), std::back_inserter(all), &Catalog::language);
  return all;
}

const std::string& Language::code() const { return catalog_->language(); }

bool Language::is_translation() const { return !catalog_->is_template(); }

bool Language::knows(const std::string& code) const { return catalog_->find(code) != nullptr; }

bool Language::knows_in_solutions(const std::string& code) const {
  return catalog_->file(solution_subject).entries.contains(code);
}

bool Language::knows_beside(const std::string& neighbour, const std::string& code) const {
  for (std::size_t subject = 0; subject < catalog_subjects.size(); ++subject) {
    const auto& entries = catalog_->file(subject).entries;
    if (entries.contains(neighbour)) return entries.contains(code);
  }
  return false;
}

const std::string& Language::message(const std::string& code, std::size_t count) const {
  if (is_for_page_ && catalog_->file(page_subject).entries.contains("page.instead." + code))
    return message("page.instead." + code, count);
  const CatalogEntry* entry = catalog_->find(code);
  if (entry == nullptr) entry = english_catalog().find(code);
  if (entry == nullptr) throw std::logic_error("there is no message for " + code);
  const bool is_translated = !entry->translated.empty() && !entry->translated.back().empty();
  const std::vector<std::string>& forms = is_translated ? entry->translated : entry->english;
  const bool is_singular =
      count == 1 || (count == 0 && catalog_->file(solution_subject).zero_is_singular);
  return is_singular ? forms.front() : forms.back();
}

std::string Language::pattern(const std::string& code, std::size_t count) const {
  return is_pseudo_ ? in_circled_letters(message(code, count)) : message(code, count);
}

const std::string& Language::setting(const std::string& code) const { return message(code, 1); }

Text Language::say(const std::string& code, const Facts& facts, const Facts& usual) const {
  return message_in_words(*this, code, facts, usual);
}

std::vector<Text> Language::each(std::initializer_list<const char*> codes) const {
  std::vector<Text> all;
  for (const char* code : codes) all.push_back(say(code));
  return all;
}

Text Language::in_words(const Remark& remark) const {
  return remark.empty() ? Text() : say(remark.code, remark.facts);
}

Text Language::hint_for(const Remark& remark) const {
  const std::string code = remark.code + ".hint";
  return knows(code) ? say(code, remark.facts) : Text();
}

std::string Language::line(const std::string& code, const Facts& facts) const {
  return as_line(say(code, facts));
}

std::string Language::line_for(const Remark& remark) const { return as_line(in_words(remark)); }

std::string Language::as_line(Text text) const {
  set_decimal_sign(text);
  std::string all;
  for (const Span& span : text.spans) all += span.value ? span.value->get_str() : span.text;
  return all;
}

void Language::set_decimal_sign(Text& text) const {
  const auto is_decimal = [](const Span& span) {
    return decimal_point_in(span) != std::string::npos;
  };
  if (std::ranges::none_of(text.spans, is_decimal)) return;
  const std::string& sign = setting("language.decimal-sign");
  for (Span& span : text.spans) {
    if (is_decimal(span)) span.text.replace(decimal_point_in(span), 1, sign);
    if (span.text == sign + ' ') span.text = "; ";
  }
}

}  // namespace pivotrace
