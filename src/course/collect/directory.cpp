#include "course/collect/directory.hpp"

#include "import/source.hpp"
#include "model/unicode.hpp"
#include "read/table/grid.hpp"

namespace pivotrace {
namespace {

/// Its words run together, beginning with the one at `first`.
std::string run_together(std::string_view name, std::size_t first = 0) {
  const std::string bare = bare_words(name);
  const std::vector<std::string_view> words = words_of(bare);
  std::string all;
  for (std::size_t k = 0; k < words.size(); ++k) all += words[(first + k) % words.size()];
  return all;
}

std::string before_the_at(std::string_view id) { return folded(id.substr(0, id.find('@'))); }

}  // namespace

void Directory::add(const Person& person) {
  const std::size_t index = count_++;
  ids_[folded(person.id)].insert(index);
  aliases_[before_the_at(person.id)].insert(index);
  for (const std::string& alias : person.aliases) {
    aliases_[folded(alias)].insert(index);
    aliases_[before_the_at(alias)].insert(index);
  }
  for (std::size_t first = words_of(bare_words(person.name)).size(); first-- > 0;)
    names_[run_together(person.name, first)].insert(index);
}

std::optional<std::size_t> Directory::only_one(const Index& index, const std::string& key) {
  const auto found = index.find(key);
  if (key.empty() || found == index.end() || found->second.size() > 1) return std::nullopt;
  return *found->second.begin();
}

std::optional<std::size_t> Directory::by_id(std::string_view id) const {
  return only_one(ids_, folded(id));
}

std::optional<std::size_t> Directory::by_any_id(std::string_view id) const {
  if (const auto found = by_id(id)) return found;
  if (const auto found = only_one(aliases_, folded(id))) return found;
  return only_one(aliases_, before_the_at(id));
}

std::optional<std::size_t> Directory::by_name(std::string_view name) const {
  return only_one(names_, run_together(name));
}

bool Directory::has_name(std::size_t person, std::string_view name) const {
  const auto found = names_.find(run_together(name));
  return found != names_.end() && found->second.contains(person);
}

std::optional<std::size_t> Directory::find(const Person& who, bool are_its_own) const {
  const std::optional<std::size_t> numbered = by_id(who.id);
  if (numbered && has_name(*numbered, who.name)) return numbered;
  for (const std::string& alias : who.aliases) {
    if (const auto found = by_any_id(alias)) return found;
  }
  if (names_.contains(run_together(who.name))) return by_name(who.name);
  // With blind marking the name is one word, or none.
  return are_its_own || words_of(who.name).size() < 2 ? numbered : std::nullopt;
}

}  // namespace pivotrace
