// Many documents as one file, in which each begins on a new page. It is written as it grows.
#pragma once

#include "pivotrace/options.hpp"
#include "write/folder.hpp"
#include "write/latex/latex.hpp"

namespace pivotrace {

class Booklet {
 public:
  /// LaTeX must be told at its top what any page needs. The format is not JSON.
  Booklet(Folder& folder, std::string name, const std::string& title, Format format,
          const Language& language, LatexNeeds needs);

  /// Two threads may call this at once.
  [[nodiscard]] std::string pages_of(Document document) const;
  void add(const std::string& pages);
  void finish();

 private:
  Folder& folder_;
  std::string name_;
  Format format_;
  const Language& language_;
  bool is_empty_ = true;
  std::string word_body_;  ///< A docx is a zip, and is made at the end.
};

}  // namespace pivotrace
