#include "import/office/package.hpp"

#include <minizip/unzip.h>

#include <array>

namespace pivotrace {
namespace {

Package::Stream& stream_of(void* stream) { return *static_cast<Package::Stream*>(stream); }

void* open_zip(Package::Stream& stream) {
  zlib_filefunc_def calls{};
  calls.opaque = &stream;
  calls.zopen_file = [](void* opaque, const char*, int) { return opaque; };
  calls.zread_file = [](void*, void* file, void* buffer, uLong size) -> uLong {
    auto& [bytes, at] = stream_of(file);
    const std::size_t count = bytes.read(at, static_cast<char*>(buffer), size);
    at += count;
    return count;
  };
  calls.ztell_file = [](void*, void* file) { return static_cast<long>(stream_of(file).at); };
  calls.zseek_file = [](void*, void* file, uLong offset, int from) -> long {
    auto& [bytes, at] = stream_of(file);
    std::uint64_t to = offset;
    if (from == ZLIB_FILEFUNC_SEEK_CUR) to += at;
    if (from == ZLIB_FILEFUNC_SEEK_END) to += bytes.size;
    if (to > bytes.size) return -1;
    at = to;
    return 0;
  };
  calls.zclose_file = calls.zerror_file = [](void*, void*) { return 0; };
  return unzOpen2("", &calls);
}

/// Each part of a document is looked for among all of them.
constexpr std::size_t most_document_parts = 3000;

[[noreturn]] void refuse_damaged_zip() {
  refuse_input({"import.damaged-zip"}, {"import.save-again"});
}

}  // namespace

StoredBytes in_memory(std::string_view bytes) {
  return {bytes.size(), [bytes](std::uint64_t at, char* buffer, std::size_t count) {
            return bytes.copy(buffer, count, static_cast<std::size_t>(at));
          }};
}

Package::Package(std::string_view document)
    : Package(in_memory(document), most_unpacked_bytes, most_document_parts) {}

Package::Package(StoredBytes bytes, std::uint64_t most_unpacked, std::size_t most_parts)
    : stream_{std::move(bytes)}, zip_(open_zip(stream_)), most_unpacked_(most_unpacked) {
  if (zip_ == nullptr) refuse_damaged_zip();
  unz_global_info zip{};
  if (unzGetGlobalInfo(zip_, &zip) == UNZ_OK && zip.number_entry <= most_parts) return;
  unzClose(zip_);
  refuse_size("import.too-many-parts", most_parts);
}

Package::~Package() { unzClose(zip_); }

bool Package::has(const std::string& part) {
  unzGoToFirstFile(zip_);  // After a search that has failed, minizip has no place to start from.
  return unzLocateFile(zip_, part.c_str(), 2) == UNZ_OK;
}

pugi::xml_document Package::read(const std::string& part) {
  // A document may ask for one part, or for one that is missing, any number of times.
  constexpr std::size_t least_charge = 5000;
  charge(least_charge);
  if (!has(part)) return {};
  return parse_xml(unpack_current(most_unpacked_bytes));
}

std::vector<std::string> Package::names() {
  std::vector<std::string> all;
  offsets_.clear();
  int step = unzGoToFirstFile(zip_);
  for (; step == UNZ_OK; step = unzGoToNextFile(zip_)) {
    std::array<char, 1024> name{};
    unz_file_info info{};
    unzGetCurrentFileInfo(zip_, &info, name.data(), name.size() - 1, nullptr, 0, nullptr, 0);
    all.emplace_back(name.data());
    offsets_.push_back(unzGetOffset64(zip_));
  }
  if (step != UNZ_END_OF_LIST_OF_FILE) refuse_damaged_zip();
  return all;
}

std::string Package::unpack(std::size_t index, std::size_t max_bytes) {
  unzSetOffset64(zip_, offsets_.at(index));
  return unpack_current(max_bytes);
}

void Package::charge(std::size_t bytes) {
  unpacked_ += bytes;
  if (unpacked_ > most_unpacked_)
    refuse_size("import.too-large-unpacked", static_cast<std::size_t>(most_unpacked_));
}

std::string Package::unpack_current(std::size_t max_bytes) {
  if (unzOpenCurrentFile(zip_) != UNZ_OK) refuse_damaged_zip();
  std::string text;
  std::array<char, 16384> chunk{};
  while (text.size() <= max_bytes) {
    const int count = unzReadCurrentFile(zip_, chunk.data(), chunk.size());
    if (count == 0) break;
    if (count < 0) refuse_damaged_zip();
    charge(static_cast<std::size_t>(count));
    text.append(chunk.data(), static_cast<std::size_t>(count));
  }
  if (unzCloseCurrentFile(zip_) != UNZ_OK) refuse_damaged_zip();
  return text;
}

}  // namespace pivotrace
