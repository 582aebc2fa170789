#include "options/job.hpp"

#include "model/history_format.hpp"

namespace pivotrace {

Job usual_job(Command command) {
  Job job{command};
  if (command == Command::Verify || command == Command::Show)
    job.reading.max_bytes = max_history_bytes;
  return job;
}

void settle(Job& job, const std::string& language) {
  WriteOptions& writing = job.presentation.writing;
  writing.language = job.reading.language = job.serving.language = language;
  constexpr std::size_t most_places = 50;
  if (writing.decimal_places > most_places)
    refuse_input({"usage.too-many-places", {{"limit", most_places}}});
  const Style style = job.presentation.style.value_or(Style());
  job.options.method = job.method.value_or(style.method);
  job.options.names = style.names;
}

Reply run_on_problem(const Job& job, std::string_view problem) {
  switch (job.command) {
    case Command::Convert:
      return convert_command(problem, job.reading, job.options, job.target.value_or(Target::Text));
    case Command::Bases:
      return bases_command(problem, job.reading, job.options, job.presentation, job.max_bases);
    case Command::Plot: return plot_command(problem, job.reading, job.options, job.presentation);
    default: return solve_command(problem, job.reading, job.options, job.presentation);
  }
}

}  // namespace pivotrace
