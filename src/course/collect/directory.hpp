// Finds people in a list by an id or by a name, however a platform or a file's name spells it.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "course/assignment.hpp"

namespace pivotrace {

/// Each search gives the index of a person, or nothing if it fits nobody or several.
class Directory {
 public:
  void add(const Person& person);

  [[nodiscard]] std::optional<std::size_t> by_id(std::string_view id) const;
  /// By the id, by another id, or by the part of an e-mail address before its @.
  [[nodiscard]] std::optional<std::size_t> by_any_id(std::string_view id) const;
  /// "Student One", "One, Student" and "onestudent" are one name.
  [[nodiscard]] std::optional<std::size_t> by_name(std::string_view name) const;
  [[nodiscard]] bool has_name(std::size_t person, std::string_view name) const;

  /// For one whom a platform names. Its number for a person, `who.id`, counts first only if the ids
  /// here `are_its_own`, and never against the name: Moodle has new numbers for each assignment.
  [[nodiscard]] std::optional<std::size_t> find(const Person& who, bool are_its_own) const;

 private:
  using Index = std::map<std::string, std::set<std::size_t>>;
  static std::optional<std::size_t> only_one(const Index& index, const std::string& key);

  std::size_t count_ = 0;
  Index ids_;
  Index aliases_;
  Index names_;
};

}  // namespace pivotrace
