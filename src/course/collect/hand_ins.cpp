#include "course/collect/hand_ins.hpp"

#include <algorithm>

#include "course/collect/directory.hpp"
#include "import/decode.hpp"
#include "import/none.hpp"
#include "import/source.hpp"
#include "model/unicode.hpp"

namespace pivotrace {
namespace {

/// With each number padded, so that names sort as people count.
std::string in_counting_order(const Submission& file) {
  constexpr std::size_t width = 12;
  std::string key;
  for (std::string_view rest = file.name; !rest.empty();) {
    const std::size_t digits = std::min(rest.find_first_not_of(decimal_digits), rest.size());
    if (digits > 0) key.append(width - std::min(width, digits), '0');
    key += rest.substr(0, std::max<std::size_t>(digits, 1));
    rest.remove_prefix(std::max<std::size_t>(digits, 1));
  }
  return folded(key);
}

class Collector {
 public:
  Collector(const ClassPapers& papers, const CollectOrder& order)
      : papers_(papers), order_(order), collection_{std::vector<HandIn>(papers.students.size())} {
    for (const Student& student : papers.students) students_.add(student);
    if (order.gradebook == nullptr) return;
    const bool are_its_own = papers.platform && papers.platform == order.gradebook->platform;
    for (const Listed& person : order.gradebook->people) {
      listed_.add(person);
      Person who = person;
      if (!order.gradebook->platform) who.aliases.push_back(person.id);
      const std::optional<std::size_t> student = students_.find(who, are_its_own);
      if (student) collection_.by_student[*student].listed = student_of_listed_.size();
      if (student && !person.group.empty()) groups_[person.group].push_back(*student);
      student_of_listed_.push_back(student);
    }
  }

  Collection collect(std::vector<Submission> files) {
    // The name of the zip of the whole class says nothing.
    if (files.size() == 1 && !owner_by_id(base_name(files[0].name), true))
      files = files_in_zip(files[0], "", order_.max_bytes).value_or(files);
    std::vector<Submission> opened;
    for (Submission& file : files) {
      std::ranges::move(
          files_in_zip(file, file.name + '/', order_.max_bytes).value_or(std::vector{file}),
          std::back_inserter(opened));
    }
    if (!order_.owners) take_metadata(opened);
    for (Submission& file : opened) add(std::move(file));
    for (HandIn& hand_in : collection_.by_student)
      std::ranges::stable_sort(hand_in.files, {}, in_counting_order);
    return std::move(collection_);
  }

 private:
  /// Only the outermost counts, since a student could hand in a file of that name.
  void take_metadata(std::vector<Submission>& files) {
    const auto rank = [](const Submission& file) {
      return base_name(file.name) == "submission_metadata.yml" ? file.name.size() : none;
    };
    const auto metadata = std::ranges::min_element(files, {}, rank);
    if (metadata == files.end() || rank(*metadata) == none ||
        !owners_of(metadata->name, {}).empty())
      return;
    const std::string top = metadata->name.substr(0, metadata->name.rfind('/') + 1);
    for (auto& [folder, people] :
         gradescope_submitters(decode(metadata->bytes(), metadata->name).text))
      submitters_[top + folder + '/'] = std::move(people);
    files.erase(metadata);
    collection_.platform = Platform::Gradescope;
  }

  void add(Submission file) {
    file.name = composed(as_printable(file.name, U'\uFFFD'));
    std::optional<PlatformEntry> entry = moodle_entry(file.name);
    const bool expects_canvas =
        order_.platform == Platform::Canvas || papers_.platform == Platform::Canvas;
    if (!entry && (expects_canvas || !owner_by_id(file.name, false)))
      entry = canvas_entry(file.name);
    std::vector<std::size_t> owners = owners_of(file.name, entry);
    if (owners.empty() && entry && entry->platform == Platform::Canvas && !expects_canvas)
      owners = owners_of(file.name, entry = std::nullopt);
    if (owners.empty()) return collection_.strays.push_back(std::move(file));
    if (entry) collection_.platform = entry->platform;
    // The feedback names the file, and the rest of its path may name another member of the group.
    file.name = entry ? entry->own_name : std::string(base_name(file.name));
    for (const std::size_t owner : owners) {
      HandIn& hand_in = collection_.by_student[owner];
      hand_in.files.push_back(file);
      if (entry && !groups_.contains(entry->who.name) &&
          (!hand_in.entry || hand_in.entry->start.empty()))
        hand_in.entry = entry;
    }
  }

  [[nodiscard]] std::vector<std::size_t> owners_of(
      const std::string& path, const std::optional<PlatformEntry>& entry) const {
    if (order_.owners) return students_among(*order_.owners);
    for (std::size_t end = path.find('/'); end != none; end = path.find('/', end + 1)) {
      const auto folder = submitters_.find(path.substr(0, end + 1));
      if (folder != submitters_.end()) return students_among(folder->second);
    }
    if (entry && groups_.contains(entry->who.name)) return groups_.at(entry->who.name);
    std::optional<std::size_t> owner = entry ? owner_of(*entry) : owner_by_id(path, false);
    if (!entry && !owner) owner = owner_by_a_word(path);
    return owner ? std::vector{*owner} : std::vector<std::size_t>();
  }

  [[nodiscard]] std::vector<std::size_t> students_among(const std::vector<Person>& people) const {
    std::vector<std::size_t> found;
    for (const Person& person : people) {
      const std::optional<std::size_t> student = students_.find(person, false);
      if (student && std::ranges::count(found, *student) == 0) found.push_back(*student);
    }
    return found;
  }

  [[nodiscard]] std::optional<std::size_t> owner_of(const PlatformEntry& entry) const {
    if (order_.gradebook != nullptr && order_.gradebook->platform == entry.platform) {
      if (const auto listed = listed_.find(entry.who, true)) return student_of_listed_[*listed];
    }
    return students_.find(entry.who, papers_.platform == entry.platform);
  }

  /// By the outermost part of the path that is an id, or begins with one: "s01.txt", "s01_q2.txt".
  [[nodiscard]] std::optional<std::size_t> owner_by_id(std::string_view path,
                                                       bool must_be_whole) const {
    const std::string_view part = path.substr(0, path.find('/'));
    for (std::size_t end = part.size(); end != none && end > 0;
         end = part.find_last_of("._- (", end - 1)) {
      if (must_be_whole && end != part.rfind('.')) continue;
      if (const auto owner = students_.by_id(part.substr(0, end))) return owner;
    }
    if (part.size() == path.size()) return std::nullopt;
    return owner_by_id(path.substr(part.size() + 1), must_be_whole);
  }

  /// "hw3_s01.txt" or "Student One.pdf", if it names one student and no more.
  [[nodiscard]] std::optional<std::size_t> owner_by_a_word(std::string_view path) const {
    constexpr std::size_t shortest_id = 3;  // A shorter one may be the number of the homework.
    constexpr std::size_t longest_run = 60;
    constexpr std::string_view marks = "/._- ()";
    std::set<std::size_t> owners;
    for (std::size_t start = 0; start < path.size();
         start = std::min(path.find_first_of(marks, start), path.size()) + 1) {
      for (std::size_t end = start + shortest_id; end <= std::min(path.size(), start + longest_run);
           ++end) {
        if (end < path.size() && marks.find(path[end]) == none) continue;
        const std::string_view run = path.substr(start, end - start);
        for (const auto owner : {students_.by_any_id(run), students_.by_name(run)}) {
          if (owner) owners.insert(*owner);
        }
      }
    }
    return owners.size() == 1 ? std::optional(*owners.begin()) : std::nullopt;
  }

  const ClassPapers& papers_;
  const CollectOrder& order_;
  Collection collection_;
  Directory students_;
  Directory listed_;  ///< The people of the gradebook.
  std::vector<std::optional<std::size_t>> student_of_listed_;
  std::map<std::string, std::vector<std::size_t>> groups_;
  std::map<std::string, std::vector<Person>> submitters_;  ///< By Gradescope's folder.
};

}  // namespace

Collection collect(std::vector<Submission> files, const ClassPapers& papers,
                   const CollectOrder& order) {
  return Collector(papers, order).collect(std::move(files));
}

}  // namespace pivotrace
