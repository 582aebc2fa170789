// Where a command puts its files as it makes them, so that it need not keep them.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace pivotrace {

/// A name may have folders in it. Several files may be growing at a time.
class Folder {
 public:
  Folder() = default;
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;
  virtual ~Folder() = default;

  virtual void append(const std::string& name, std::string_view bytes) = 0;
  /// Only now does the file replace an earlier one of its name.
  virtual void finish(const std::string& name) = 0;

  void add(const std::string& name, std::string_view bytes) {
    append(name, bytes);
    finish(name);
  }
};

class FolderInMemory : public Folder {
 public:
  void append(const std::string& name, std::string_view bytes) override { files[name] += bytes; }
  void finish(const std::string& /*name*/) override {}

  std::map<std::string, std::string> files;
};

}  // namespace pivotrace
