// Whose paper a piece of work solves, if it is not its author's.
#pragma once

#include <cstdint>
#include <map>
#include <mutex>
#include <span>

#include "course/assignment.hpp"
#include "import/manuscript.hpp"

namespace pivotrace {

/// Nothing is worked out until it is first asked. Two threads may ask at once.
class OtherPapers {
 public:
  explicit OtherPapers(const ClassPapers& papers) : papers_(papers) {}

  /// A student, but not `own`, whose problem for this question the first tableau in the lines is
  /// right for.
  std::optional<std::size_t> by_tableaux(std::size_t question, std::optional<std::size_t> own,
                                         const Manuscript& manuscript,
                                         std::span<const FlatLine> lines);
  /// A student whose optimum has this point and this value, which is the last.
  std::optional<std::size_t> by_answer(std::size_t question, const std::vector<Rational>& answer);

 private:
  /// Bit k is set if the row has the whole number k or -k. A 1 may go unwritten, so it is left out.
  using RowNumbers = std::uint64_t;
  struct Index {
    std::once_flag is_made;
    std::vector<std::vector<RowNumbers>> rows;  ///< Of each student's problem, with its objective.
    std::map<std::vector<Rational>, std::size_t> answers;
  };
  const Index& index_of(std::size_t question);

  const ClassPapers& papers_;
  std::vector<Index> indices_ = std::vector<Index>(papers_.recipes.size());
};

}  // namespace pivotrace
