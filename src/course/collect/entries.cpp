#include "course/collect/entries.hpp"

#include <algorithm>

#include "import/none.hpp"
#include "import/source.hpp"
#include "model/unicode.hpp"
#include "read/json_tree.hpp"

namespace pivotrace {
namespace {

bool is_all_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of(decimal_digits) == none;
}

std::vector<std::string_view> cut_at(std::string_view text, char mark) {
  std::vector<std::string_view> parts;
  for (std::size_t at = 0; at != none; text.remove_prefix(at + 1)) {
    at = text.find(mark);
    parts.push_back(text.substr(0, at));
  }
  return parts;
}

/// Of one part of a path, from which `rest` goes on.
std::optional<PlatformEntry> canvas_entry_at(std::string_view part, std::string_view rest) {
  const std::vector<std::string_view> pieces = cut_at(part, '_');
  const auto number = std::find_if(pieces.begin() + 1, pieces.end(), is_all_digits);
  if (pieces.end() - number < 2) return std::nullopt;
  const bool is_upload = is_all_digits(number[1]) && pieces.end() - number > 2;
  // An anonymous id stands where the user's would, and the attachment's must not be taken for it.
  if (std::count(pieces.begin(), number, "anon") > 0 ||
      (!is_upload && !is_among(number[1], "text.html link.html")))
    return std::nullopt;
  const auto length = static_cast<std::size_t>(number[is_upload ? 2 : 1].data() - part.data());
  return PlatformEntry{Platform::Canvas,
                       {std::string(*number), std::string(pieces[0])},
                       is_upload ? std::string(part.substr(0, length)) : "",
                       std::string(rest.substr(length)),
                       number - pieces.begin() > 1 && folded(number[-1]) == "late"};
}

std::string unquoted(std::string_view value) {
  value = trimmed(value);
  const bool is_quoted =
      value.size() > 1 && value.find_first_of("'\"") == 0 && value.back() == value[0];
  return std::string(is_quoted ? value.substr(1, value.size() - 2) : value);
}

}  // namespace

std::optional<PlatformEntry> moodle_entry(std::string_view path) {
  constexpr std::string_view plugin = "_assignsubmission_";
  const std::size_t end = path.find(plugin);
  if (end == none) return std::nullopt;
  const std::string_view owner = path.substr(0, end).substr(path.rfind('/', end) + 1);
  const std::size_t cut = owner.rfind('_');
  const bool has_number = cut != none && is_all_digits(owner.substr(cut + 1));
  const std::string_view rest = path.substr(end + plugin.size());
  const std::size_t own = rest.find_first_not_of("_/", rest.find_first_of("_/"));
  return PlatformEntry{Platform::Moodle,
                       {std::string(has_number ? owner.substr(cut + 1) : ""),
                        std::string(owner.substr(0, has_number ? cut : none))},
                       "",
                       std::string(own == none ? rest : rest.substr(own))};
}

std::optional<PlatformEntry> canvas_entry(std::string_view path) {
  for (const std::string_view part : cut_at(path, '/')) {
    if (auto entry =
            canvas_entry_at(part, path.substr(static_cast<std::size_t>(part.data() - path.data()))))
      return entry;
  }
  return std::nullopt;
}

std::vector<Person> gradescope_users(std::string_view bytes, const std::string& name) {
  const Source source(bytes, name, max_class_list_bytes);
  const JsonFields fields(source);
  const JsonNode top = read_json(source);
  std::vector<Person> users;
  for (const JsonNode& user :
       fields.array(fields.member(fields.as(top, JsonNode::Kind::Object), "users"))) {
    Person& person = users.emplace_back();
    for (const char* key : {"sid", "email", "name"}) {
      const JsonNode* node = user.find(key);
      if (node == nullptr || node->kind == JsonNode::Kind::Null) continue;
      (node->key == "name" ? person.name : person.aliases.emplace_back()) =
          as_printable(node->text, U' ');
    }
  }
  return users;
}

// Strict YAML parsers refuse some of these files, and only three keys are needed.
std::map<std::string, std::vector<Person>> gradescope_submitters(std::string_view text) {
  std::map<std::string, std::vector<Person>> all;
  std::string folder;
  bool is_in_list = false;
  for (std::string_view line : cut_at(text, '\n')) {
    const std::size_t indent = line.find_first_not_of(' ');
    line = trimmed(line);
    if (indent == 0 && line.ends_with(':')) folder = unquoted(line.substr(0, line.size() - 1));
    if (indent <= 2 && !line.starts_with("- ")) is_in_list = indent == 2 && line == ":submitters:";
    if (!is_in_list) continue;
    if (line.starts_with("- ")) all[folder].emplace_back();
    line = line.substr(std::min(line.find(':'), line.size()));
    const std::string_view key = line.substr(0, line.find(' '));
    if (all[folder].empty() || !is_among(key, ":name: :sid: :email:")) continue;
    Person& person = all[folder].back();
    (key == ":name:" ? person.name : person.aliases.emplace_back()) =
        unquoted(line.substr(key.size()));
  }
  return all;
}

}  // namespace pivotrace
