// Writing files and standard output. Every failure is an InputError.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>

#include "write/folder.hpp"

namespace pivotrace {

/// Thrown when nobody reads the output any more.
struct PipeClosed {};

/// A file is replaced only once the whole of the new one is on disk, so a failure leaves the old
/// one as it was. Nothing at all is written of a short output that is not finished.
class Output {
 public:
  /// Standard output for "" or "-".
  explicit Output(const std::string& path) : path_(path == "-" ? "" : path) {}
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  void write(std::string_view bytes);
  void finish();

  /// Whether any of it has gone out.
  [[nodiscard]] bool has_begun() const { return file_ >= 0; }
  [[nodiscard]] bool is_terminal() const;

 private:
  void open_file();
  void open_temporary(const std::string& target, unsigned mode);
  void send(std::string_view bytes);
  /// Throws for errno unless `ok`.
  void require(bool ok) const;

  std::string path_;
  std::string buffer_;
  int file_ = -1;
  std::string temporary_;  ///< The file that is written, if it is to replace `target_`.
  std::string target_;
};

/// The files that a command reads, by whatever name or link they are reached.
class Inputs {
 public:
  /// "-" is standard input, which may be a file too.
  void add(const std::string& path);
  [[nodiscard]] bool has(const std::string& path) const;
  /// Throws InputError if to write this file would destroy one of them.
  void require_kept(const std::string& output) const;

 private:
  std::set<std::pair<std::uint64_t, std::uint64_t>> files_;  ///< The device and the inode.
};

/// It is made if need be.
class OutputFolder : public Folder {
 public:
  OutputFolder(std::string path, const Inputs& inputs) : path_(std::move(path)), inputs_(inputs) {}

  void append(const std::string& name, std::string_view bytes) override;
  void finish(const std::string& name) override;

 private:
  std::string path_;
  const Inputs& inputs_;
  std::map<std::string, Output> open_;
};

/// Whether standard output is a terminal that wants colour.
bool terminal_wants_colour();

}  // namespace pivotrace
