// JSON as a tree that keeps each number's digits and each value's place in the input.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "import/source.hpp"
#include "model/spellings.hpp"

namespace pivotrace {

struct JsonNode {
  enum class Kind { Null, Boolean, Number, String, Array, Object };
  Kind kind = Kind::Null;
  Place place = 0;
  std::string key = {};   ///< Within its object.
  std::string text = {};  ///< A string's content; a number, true, false or null as written.
  std::vector<JsonNode> items = {};

  /// The member with this key, or null.
  [[nodiscard]] const JsonNode* find(std::string_view wanted) const;
};

/// Throws InputError for bad syntax, and for a key that stands twice in one object.
JsonNode read_json(const Source& source);

/// Reads values of known kinds, and names the place of one that is missing or of another kind.
class JsonFields {
 public:
  explicit JsonFields(const Source& source) : source_(source) {}

  [[nodiscard]] const JsonNode& as(const JsonNode& node, JsonNode::Kind kind) const;
  [[nodiscard]] const JsonNode& member(const JsonNode& object, std::string_view key) const;
  [[nodiscard]] const std::vector<JsonNode>& array(const JsonNode& node) const {
    return as(node, JsonNode::Kind::Array).items;
  }
  [[nodiscard]] const std::string& string(const JsonNode& node) const {
    return as(node, JsonNode::Kind::String).text;
  }
  [[nodiscard]] bool boolean(const JsonNode& node) const {
    return as(node, JsonNode::Kind::Boolean).text == "true";
  }
  /// Fails at the first key that is not among `known`: to skip it could change the meaning.
  void allow_only(const JsonNode& object, const std::vector<std::string_view>& known) const;

 private:
  const Source& source_;
};

[[noreturn]] inline void refuse_choice(const JsonNode& node, const std::string& choices,
                                       const Source& source) {
  source.fail(node.place,
              {"json.unknown-choice",
               {{"key", node.key}, {"text", shortened(node.text)}, {"choices", choices}}});
}

/// A string that is one of the spellings of Choice.
template <class Choice>
Choice read_choice(const JsonNode& node, const Source& source) {
  if (const auto found = spelled<Choice>(JsonFields(source).string(node))) return *found;
  refuse_choice(node, all_spellings<Choice>(), source);
}

}  // namespace pivotrace
