// A zip, which may be handed on piece by piece while it grows.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace pivotrace {

/// Its files have no real date, so the same input gives the same bytes.
class ZipWriter {
 public:
  ZipWriter();
  ZipWriter(const ZipWriter&) = delete;
  ZipWriter& operator=(const ZipWriter&) = delete;
  ~ZipWriter();

  /// These two return the next bytes of the zip.
  std::string add(const std::string& name, std::string_view bytes, bool is_program = false);
  std::string finish();

 private:
  std::string take();

  std::string pending_;
  std::size_t taken_ = 0;  ///< The bytes before those that are pending.
  std::size_t at_ = 0;
  void* zip_ = nullptr;
};

/// The bytes of a zip with these files, by name.
std::string zipped(const std::map<std::string, std::string>& files);

}  // namespace pivotrace
