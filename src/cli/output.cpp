#include "cli/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <utility>

#include "cli/signals.hpp"
#include "cli/system_error.hpp"

namespace pivotrace {

namespace fs = std::filesystem;

Output::~Output() {
  if (!path_.empty() && file_ >= 0) close(file_);
  if (temporary_.empty()) return;
  unlink(temporary_.c_str());
  set_unfinished_file(temporary_, false);
}

void Output::require(bool ok) const {
  if (ok) return;
  if (errno == EPIPE) throw PipeClosed();
  refuse_file(path_, path_.empty() ? "file.cannot-write-out" : "file.cannot-write", errno);
}

void Output::open_temporary(const std::string& target, unsigned mode) {
  std::string name = fs::path(target).parent_path() / ".pivotrace-XXXXXX";
  file_ = mkstemp(name.data());
  require(file_ >= 0);
  set_unfinished_file(name, true);
  temporary_ = name;
  target_ = target;
  fchmod(file_, mode);  // Some file systems have no modes; the content matters more.
}

void Output::open_file() {
  struct stat old {};
  if (path_.empty()) {
    file_ = STDOUT_FILENO;
  } else if (stat(path_.c_str(), &old) != 0) {
    const mode_t mask = umask(0);
    umask(mask);
    open_temporary(path_, DEFFILEMODE & ~mask);
  } else if (!S_ISREG(old.st_mode) || path_.starts_with("/dev/std")) {
    file_ = open(path_.c_str(), O_WRONLY | O_APPEND);  // A device or a pipe cannot be replaced.
    require(file_ >= 0);
  } else {
    require(access(path_.c_str(), W_OK) == 0);
    std::error_code error;
    const fs::path target = fs::canonical(path_, error);  // A link stays a link.
    errno = error.value();
    require(!error);
    open_temporary(target, old.st_mode & ALLPERMS);
  }
}

void Output::send(std::string_view bytes) {
  if (file_ < 0) open_file();
  while (!bytes.empty()) {
    const ssize_t written = ::write(file_, bytes.data(), bytes.size());
    require(written >= 0 || errno == EINTR);
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

void Output::write(std::string_view bytes) {
  constexpr std::size_t buffer_size = 65536;
  if (buffer_.size() + bytes.size() < buffer_size) {
    buffer_ += bytes;
    return;
  }
  send(buffer_);
  buffer_.clear();
  send(bytes);
}

void Output::finish() {
  send(std::exchange(buffer_, {}));
  if (temporary_.empty()) return;
  // To wait for the disk is slow, and a new file has nothing to lose by a power cut.
  require(access(target_.c_str(), F_OK) != 0 || fsync(file_) == 0);
  require(close(std::exchange(file_, -1)) == 0);
  require(rename(temporary_.c_str(), target_.c_str()) == 0);
  set_unfinished_file(std::exchange(temporary_, {}), false);
}

bool Output::is_terminal() const { return has_begun() && isatty(file_) == 1; }

void Inputs::add(const std::string& path) {
  struct stat file {};
  const int status = path == "-" ? fstat(STDIN_FILENO, &file) : stat(path.c_str(), &file);
  if (status == 0 && S_ISREG(file.st_mode)) files_.emplace(file.st_dev, file.st_ino);
}

bool Inputs::has(const std::string& path) const {
  struct stat file {};
  return stat(path.c_str(), &file) == 0 && files_.contains({file.st_dev, file.st_ino});
}

void Inputs::require_kept(const std::string& output) const {
  if (has(output)) refuse_input({"usage.output-is-input", {{"file", output}}});
}

void OutputFolder::append(const std::string& name, std::string_view bytes) {
  auto file = open_.find(name);
  if (file == open_.end()) {
    const fs::path path = fs::path(path_) / name;
    inputs_.require_kept(path);
    std::error_code error;
    fs::create_directories(path.parent_path(), error);
    if (error) refuse_file(path.parent_path(), "file.cannot-make-folder", error.value());
    file = open_.try_emplace(name, path).first;
  }
  file->second.write(bytes);
}

void OutputFolder::finish(const std::string& name) {
  open_.at(name).finish();
  open_.erase(name);
}

bool terminal_wants_colour() {
  const char* no_colour = std::getenv("NO_COLOR");
  const char* term = std::getenv("TERM");
  return isatty(STDOUT_FILENO) == 1 && (no_colour == nullptr || *no_colour == '\0') &&
         (term == nullptr || std::string_view(term) != "dumb");
}

}  // namespace pivotrace
