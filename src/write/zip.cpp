#include "write/zip.hpp"

#include <minizip/zip.h>

#include <utility>

namespace pivotrace {

ZipWriter::ZipWriter() {
  zlib_filefunc_def calls{};
  calls.opaque = this;
  calls.zopen_file = [](void* opaque, const char*, int) { return opaque; };
  // minizip goes back only to the head of the file that it is adding.
  calls.zwrite_file = [](void*, void* file, const void* buffer, uLong size) {
    auto& self = *static_cast<ZipWriter*>(file);
    self.pending_.replace(self.at_ - self.taken_, size, static_cast<const char*>(buffer), size);
    self.at_ += size;
    return size;
  };
  calls.ztell_file = [](void*, void* file) {
    return static_cast<long>(static_cast<ZipWriter*>(file)->at_);
  };
  calls.zseek_file = [](void*, void* file, uLong offset, int /*from_the_start*/) {
    static_cast<ZipWriter*>(file)->at_ = offset;
    return 0L;
  };
  calls.zclose_file = calls.zerror_file = [](void*, void*) { return 0; };
  zip_ = zipOpen2("", APPEND_STATUS_CREATE, nullptr, &calls);
}

ZipWriter::~ZipWriter() { zipClose(zip_, nullptr); }

std::string ZipWriter::add(const std::string& name, std::string_view bytes, bool is_program) {
  constexpr uLong made_on_unix = 3U << 8U;
  constexpr uLong name_is_utf8 = 1U << 11U;
  zip_fileinfo info{};
  info.tmz_date.tm_mday = 1;
  info.tmz_date.tm_year = 1980;
  info.external_fa = (is_program ? 0100755U : 0100644U) << 16U;
  zipOpenNewFileInZip4(zip_, name.c_str(), &info, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED, 1, 0,
                       -MAX_WBITS, DEF_MEM_LEVEL, Z_DEFAULT_STRATEGY, nullptr, 0, made_on_unix,
                       name_is_utf8);
  zipWriteInFileInZip(zip_, bytes.data(), static_cast<unsigned>(bytes.size()));
  zipCloseFileInZip(zip_);
  return take();
}

std::string ZipWriter::finish() {
  zipClose(std::exchange(zip_, nullptr), nullptr);
  return take();
}

std::string ZipWriter::take() {
  taken_ += pending_.size();
  return std::exchange(pending_, {});
}

std::string zipped(const std::map<std::string, std::string>& files) {
  ZipWriter zip;
  std::string bytes;
  for (const auto& [name, text] : files) bytes += zip.add(name, text);
  return bytes + zip.finish();
}

}  // namespace pivotrace
