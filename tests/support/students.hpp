// Work as students would hand it in. It is made by a small simplex method of its own, for a maximum
// with <= rows, and owes nothing to the library's solver or writers.
#pragma once

#include <map>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "support/support.hpp"

namespace pivotrace::testing {

/// 1 is added to the right-hand side of a row, and the student goes on from that.
struct PlantedSlip {
  std::size_t tableau;  ///< From 1.
  int row = -1;         ///< From 0, or -1 for the objective row.
};

struct HandWork {
  using Cells = std::vector<std::vector<std::string>>;
  std::vector<Cells> tableaux;
  std::string answer;  ///< "x1 = 3, x2 = 1, z = 14", read off the last tableau.
  std::string prices;  ///< "y1 = 2, y2 = 1".

  /// With only these tableaux, which count from 1.
  [[nodiscard]] HandWork showing(const std::vector<std::size_t>& numbers) const;
  [[nodiscard]] HandWork saying(const std::string& text) const { return {tableaux, text, prices}; }
  [[nodiscard]] std::string text() const;
};

/// With `first_leaving`, that row leaves in the first pivot, whatever the ratios are.
HandWork worked_by_hand(const std::string& problem, const std::vector<PlantedSlip>& slips = {},
                        int first_leaving = -1);

/// Each under the heading "Question N". The type is txt, md, tex, csv, html, ipynb, docx, xlsx or
/// odt.
std::string as_file(const std::vector<HandWork>& questions, const std::string& type);

/// A folder with hw.toml, class.csv and the papers in hw/. The ids are s01, s02, ...
class SetClass {
 public:
  /// `questions` is the assignment file after its first two lines.
  SetClass(const std::string& questions, std::size_t size, const std::string& flags = "");

  [[nodiscard]] const fs::path& path() const { return folder_.path(); }
  [[nodiscard]] Ran run(const std::string& command) const { return shell(command, path()); }
  [[nodiscard]] std::string file(const std::string& name) const { return read_file(path() / name); }
  /// Its folders are made if need be.
  void put(const std::string& name, const std::string& bytes) const;
  /// Both count from 1.
  [[nodiscard]] std::string problem(std::size_t student, std::size_t question) const;
  /// From marked/grades.csv, by id: "9,5,14", and then " ? " and the reason if there is one.
  [[nodiscard]] std::map<std::string, std::string> grades() const;

  nlohmann::json students;

 private:
  Scratch folder_;
};

std::string id_of(std::size_t student);
/// "Student AB": it is not a part of any other's.
std::string name_of(std::size_t student);

/// By name.
std::map<std::string, std::string> unzipped(const std::string& zip);

}  // namespace pivotrace::testing
