#include "app/class_files.hpp"

#include <algorithm>
#include <memory>

#include "import/import.hpp"
#include "import/office/office.hpp"
#include "model/unicode.hpp"

namespace pivotrace {
namespace {

/// Of all the files in one zip.
constexpr std::size_t most_class_bytes = 500'000'000;

struct ClassZip {
  explicit ClassZip(std::string all) : bytes(std::move(all)), package(bytes, most_class_bytes) {}
  std::string bytes;
  Package package;
};

/// Empty if it is no zip of files. Marking it then says what it is.
std::optional<std::vector<Submission>> files_in_zip(const Submission& packed, std::size_t limit) {
  if (extension_of(packed.name) != "zip") return std::nullopt;
  try {
    const auto zip = std::make_shared<ClassZip>(packed.bytes());
    if (is_office_document(zip->package)) return std::nullopt;
    std::vector<Submission> files;
    const std::vector<std::string> names = zip->package.names();
    for (std::size_t k = 0; k < names.size(); ++k) {
      if (names[k].ends_with('/') || is_clutter(names[k])) continue;
      files.push_back(
          {packed.name + '/' + names[k], [=] { return zip->package.unpack(k, limit); }});
    }
    std::ranges::stable_sort(files, {}, &Submission::name);
    return files.empty() ? std::nullopt : std::optional(files);
  } catch (const Refusal&) {
    return std::nullopt;
  }
}

}  // namespace

bool is_clutter(std::string_view path) {
  const std::string_view first = path.substr(0, path.find('/'));
  const bool is_hidden = first.starts_with('.') && !is_among(first, ". ..");
  if (is_hidden || first.starts_with("~$") ||
      is_among(folded(first), "__macosx thumbs.db desktop.ini"))
    return true;
  return first.size() < path.size() && is_clutter(path.substr(first.size() + 1));
}

void gather_class(CheckRequest& request, std::size_t max_bytes) {
  std::vector<Submission> all;
  for (Submission& each : request.submissions) {
    if (const auto files = files_in_zip(each, most_document_bytes(max_bytes))) {
      all.insert(all.end(), files->begin(), files->end());
      request.is_class = true;
    } else {
      all.push_back(std::move(each));
    }
  }
  request.submissions = std::move(all);
  if (request.is_class && request.submissions.empty()) refuse_input({"usage.empty-folder"});
  if (request.is_class && request.answer) refuse_input({"usage.answer-for-class"});
}

}  // namespace pivotrace
