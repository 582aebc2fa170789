#include "import/submissions.hpp"

#include <algorithm>
#include <memory>
#include <set>

#include "import/none.hpp"
#include "import/office/office.hpp"
#include "model/unicode.hpp"

namespace pivotrace {
namespace {

constexpr std::size_t most_class_files = 200'000;

/// No honest zip unpacks to more.
std::uint64_t most_class_bytes(std::uint64_t packed) { return 500'000'000 + 20 * packed; }

struct ClassZip {
  explicit ClassZip(const Submission& packed)
      : bytes(packed.stored ? "" : packed.bytes()),
        stored(packed.stored ? packed.stored() : in_memory(bytes)),
        package(stored, most_class_bytes(stored.size), most_class_files) {}
  std::string bytes;
  StoredBytes stored;
  Package package;
};

bool is_clutter(std::string_view path) {
  const std::string_view first = path.substr(0, path.find('/'));
  const bool is_hidden = first.starts_with('.') && !is_among(first, ". ..");
  const bool is_of_an_editor =
      first.starts_with("~$") || (first.starts_with('#') && first.ends_with('#'));
  if (is_hidden || is_of_an_editor ||
      is_among(folded(first), "__macosx thumbs.db ehthumbs.db desktop.ini"))
    return true;
  return first.size() < path.size() && is_clutter(path.substr(first.size() + 1));
}

/// Whether a path in `folder` is that of something which `papers` or `grade` has written there.
bool is_own(std::string_view path, const std::string& folder,
            const std::set<std::string>& landmarks) {
  const std::string_view first = path.substr(0, path.find('/'));
  const auto has = [&](const char* name) { return landmarks.contains(folder + name); };
  if (has("papers.json") && is_among(first.substr(0, first.find('.')), "papers keys autograder"))
    return true;
  return has("grades.csv") && has("report.html") &&
         is_among(first,
                  "grades.csv report.html corrections.csv feedback moodle-grades.csv "
                  "moodle-feedback.zip canvas-grades.csv canvas-feedback.zip autograder.zip "
                  "results.json results");
}

}  // namespace

std::string_view base_name(std::string_view path) { return path.substr(path.rfind('/') + 1); }

void drop_clutter(std::vector<Submission>& files) {
  std::set<std::string> landmarks;
  for (const Submission& file : files) {
    if (is_among(base_name(file.name), "papers.json grades.csv report.html"))
      landmarks.insert(file.name);
  }
  std::erase_if(files, [&](const Submission& file) {
    const std::string& path = file.name;
    for (std::size_t start = 0; !landmarks.empty(); start = path.find('/', start) + 1) {
      if (is_own(std::string_view(path).substr(start), path.substr(0, start), landmarks))
        return true;
      if (path.find('/', start) == none) break;
    }
    return is_clutter(path);
  });
}

std::optional<std::vector<Submission>> files_in_zip(const Submission& packed,
                                                    const std::string& prefix,
                                                    std::size_t max_bytes) {
  if (extension_of(packed.name) != "zip") return std::nullopt;
  try {
    const auto zip = std::make_shared<ClassZip>(packed);
    if (is_office_document(zip->package)) return std::nullopt;
    std::vector<Submission> files;
    std::vector<std::string> names = zip->package.names();
    for (std::size_t k = 0; k < names.size(); ++k) {
      std::ranges::replace(names[k], '\\', '/');  // As some programs for Windows write it.
      if (!names[k].ends_with('/'))
        files.push_back({names[k], [=] { return zip->package.unpack(k, max_bytes); }});
    }
    drop_clutter(files);
    for (Submission& file : files) file.name.insert(0, prefix);
    std::ranges::stable_sort(files, {}, &Submission::name);
    return files.empty() ? std::nullopt : std::optional(std::move(files));
  } catch (const Refusal&) {
    return std::nullopt;
  }
}

}  // namespace pivotrace
