#include "cli/own_program.hpp"

#if defined(__linux__) && defined(__x86_64__)
#include <link.h>

#include <vector>

#include "cli/input.hpp"
#endif

namespace pivotrace {

std::map<std::string, std::string> own_program() {
  std::map<std::string, std::string> files;
#if defined(__linux__) && defined(__x86_64__)
  constexpr std::size_t largest_file = 1'000'000'000;
  std::vector<std::string> loaded;
  dl_iterate_phdr(
      [](dl_phdr_info* object, std::size_t /*size*/, void* paths) {
        static_cast<std::vector<std::string>*>(paths)->emplace_back(object->dlpi_name);
        return 0;
      },
      &loaded);
  files["pivotrace"] = read_input("/proc/self/exe", largest_file);
  for (const std::string& path : loaded) {
    // The program itself has no name here, and the kernel's library no path.
    if (!path.starts_with('/')) continue;
    const std::string name(base_name(path));
    files[name.starts_with("ld-") ? "loader" : name] = read_input(path, largest_file);
  }
  if (!files.contains("loader")) files.clear();
#endif
  return files;
}

}  // namespace pivotrace
