#include "cli/input.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>
#include <memory>

#include "cli/system_error.hpp"
#include "import/source.hpp"

namespace pivotrace {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const std::string& path, int error, const char* hint) {
  refuse_file(path, "file.cannot-read", error, {hint});
}

class InputFile {
 public:
  InputFile(const std::string& path, const char* hint)
      : path_(path), hint_(hint), file_(path == "-" ? STDIN_FILENO : open(path.c_str(), O_RDONLY)) {
    if (file_ < 0) fail(path_, errno, hint_);
  }
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile() {
    if (file_ != STDIN_FILENO) close(file_);
  }

  std::string_view next_chunk() {
    while (true) {
      const ssize_t count = read(file_, chunk_.data(), chunk_.size());
      if (count >= 0) return {chunk_.data(), static_cast<std::size_t>(count)};
      if (errno != EINTR) fail(path_, errno, hint_);
    }
  }

 private:
  std::string path_;
  const char* hint_;
  int file_;
  std::array<char, 16384> chunk_{};
};

/// Reads a file at any offset. It keeps a part of it in memory, since a zip is read byte by byte,
/// and does not keep it open, since a class may have more zips than a program may open.
class FileWindow {
 public:
  explicit FileWindow(std::string path) : path_(std::move(path)) {}

  std::size_t operator()(std::uint64_t offset, char* buffer, std::size_t count) {
    if (offset < start_ || offset + count > start_ + bytes_.size()) {
      bytes_.resize(std::max<std::size_t>(count, 4096));
      const int file = open(path_.c_str(), O_RDONLY);
      const ssize_t got = pread(file, bytes_.data(), bytes_.size(), static_cast<off_t>(offset));
      close(file);
      bytes_.resize(static_cast<std::size_t>(std::max<ssize_t>(got, 0)));
      start_ = offset;
    }
    return bytes_.copy(buffer, count, static_cast<std::size_t>(offset - start_));
  }

 private:
  std::string path_;
  std::uint64_t start_ = 0;
  std::string bytes_;
};

class FolderWalk {
 public:
  FolderWalk(fs::path top, std::size_t max_bytes) : top_(std::move(top)), max_bytes_(max_bytes) {}

  std::vector<Submission> files;

  /// `name` is its path from the top.
  void enter(const fs::path& name) {
    std::error_code error;
    const fs::path folder = fs::canonical(top_ / name, error);
    // A link to a folder that holds it would lead round for ever.
    const auto holds = [&](const fs::path& inner) {
      return std::ranges::mismatch(folder, inner).in1 == folder.end();
    };
    if (!error && std::ranges::any_of(entered_, holds)) return;
    entered_.push_back(folder);
    for (fs::directory_iterator entry(top_ / name, error), end; !error && entry != end;
         entry.increment(error))
      add(*entry, name / entry->path().filename());
    entered_.pop_back();
    if (!error) return;
    const auto refuse = [path = top_ / name, number = error.value()]() -> std::string {
      fail(path, number, "file.check-folder");
    };
    if (name.empty()) refuse();
    files.push_back({name, refuse});
  }

 private:
  void add(const fs::directory_entry& entry, const fs::path& name) {
    std::error_code ignored;
    if (name.filename().string().starts_with('.') || entry.is_other(ignored)) return;
    if (entry.is_directory(ignored)) return enter(name);
    files.push_back(submission_at(entry.path(), name, max_bytes_));
  }

  fs::path top_;
  std::size_t max_bytes_;
  std::vector<fs::path> entered_;
};

}  // namespace

Chunks open_input(const std::string& path) {
  return [file = std::make_shared<InputFile>(path, "file.give-one")] { return file->next_chunk(); };
}

std::string read_input(const std::string& path, std::size_t max_bytes, const char* hint) {
  InputFile file(path, hint);
  std::string bytes;
  while (bytes.size() <= max_bytes) {
    const std::string_view chunk = file.next_chunk();
    if (chunk.empty()) break;
    bytes += chunk;
  }
  return bytes;
}

Submission submission_at(const std::string& path, std::string name, std::size_t max_bytes) {
  Submission file{std::move(name), [=] { return read_input(path, max_bytes, "file.check-file"); }};
  std::error_code error;
  const std::uint64_t size = extension_of(path) == "zip" ? fs::file_size(path, error) : 0;
  if (error || size == 0) return file;
  file.stored = [=] { return StoredBytes{size, FileWindow(path)}; };
  return file;
}

std::vector<Submission> files_under(const std::string& folder, std::size_t max_bytes) {
  FolderWalk walk(folder, max_bytes);
  walk.enter("");
  drop_clutter(walk.files);
  std::ranges::sort(walk.files, {}, &Submission::name);
  return std::move(walk.files);
}

}  // namespace pivotrace
