// The examples of the help and the man page.
#pragma once

#include <sstream>
#include <string>

namespace pivotrace {

constexpr const char* example_commands =
    R"(  pivotrace solve -e 'max 3x+5y s.t. x+y<=4, x+3y<=6' --slacks u,v
  pivotrace solve examples/diet.txt --method big-m --detail tableaux
  pivotrace solve examples/workshop.txt --pivot chairs --rule bland
  pivotrace solve examples/workshop.txt -o history.json
  pivotrace solve examples/diet.txt --style taha -o solution.tex
  pivotrace solve examples/diet.txt --style chvatal --worksheet -o sheet.html
  pivotrace solve examples/workshop.txt --duality --sensitivity --set-cost chairs=6
  pivotrace check examples/workshop.txt examples/class/slip.txt --hint
  pivotrace check examples/homework.md
  pivotrace check examples/workshop.txt examples/class -o marks.csv
  pivotrace check examples/diet.txt --answer 'oats = 3, milk = 2, cost = 17'
  pivotrace generate --variables 3 --constraints 3 --pivots 3 --count 40 -o sheets
  pivotrace papers examples/course/hw3.toml --roster examples/course/class.csv -o hw3
  pivotrace grade hw3 examples/course/submissions -o marked
  pivotrace bases examples/workshop.txt
  pivotrace plot examples/workshop.txt -o region.svg
  pivotrace styles
  pivotrace styles taha -o mine.json
  pivotrace convert examples/plan.csv --to lp
  pivotrace verify history.json
  pivotrace show history.json --detail pivots
  pivotrace serve --port 8080
  pivotrace api < examples/request.json
)";

inline std::string examples_of(const std::string& command) {
  std::string own;
  std::istringstream lines(example_commands);
  for (std::string line; std::getline(lines, line);) {
    if ((line + ' ').starts_with("  pivotrace " + command + ' ')) own += line + '\n';
  }
  return own;
}

}  // namespace pivotrace
