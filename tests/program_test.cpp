// The program as a shell sees it: streams, files and exit codes.
#include <boost/test/unit_test.hpp>

#include "support/support.hpp"

using namespace pivotrace;
using namespace pivotrace::testing;

BOOST_AUTO_TEST_SUITE(program)

std::string solve_with(const std::string& flags) {
  return "pivotrace solve -e 'max 3x+5y s.t. x+y<=4, x+3y<=6' " + flags;
}

BOOST_AUTO_TEST_CASE(results_go_to_standard_output_and_notes_to_standard_error) {
  const Ran ran = shell(solve_with("--detail answer"));
  BOOST_TEST(ran.status == 0);
  BOOST_TEST(ran.out.starts_with("Optimal: x = 3, y = 1, z = 14"));
  BOOST_TEST(contains(ran.err, "non-negative is assumed"));
}

BOOST_AUTO_TEST_CASE(exit_codes) {
  BOOST_TEST(shell("pivotrace solve -e 'max x'").status == 0);
  BOOST_TEST(shell(solve_with("--format json | pivotrace verify -")).status == 0);
  BOOST_TEST(shell(solve_with("--format json | sed 's|5/3|4/3|' | pivotrace verify -")).status ==
             1);
  BOOST_TEST(shell(solve_with("--format json | sed 's|5/3|4/3|' | pivotrace show -")).status == 2);
  for (const char* flags :
       {"--rule fastest", "--pivot s1", "--nonsense", "--max-pivots -1", "README.md"}) {
    BOOST_TEST(shell(solve_with(flags)).status == 2, flags);
  }
  for (const char* arguments : {"", "solve", "solve no-such-file", "solve docs", "verify"}) {
    BOOST_TEST(shell(std::string("pivotrace ") + arguments).status == 2, arguments);
  }
  for (const std::string flag : {"--max-pivots", "--max-cells", "--max-bytes"}) {
    const Ran ran = shell(solve_with(flag + " 1"));
    BOOST_TEST(ran.status == 3);
    BOOST_TEST(contains(ran.err, flag));
  }
}

BOOST_AUTO_TEST_CASE(an_error_shows_the_line_a_caret_and_a_hint) {
  const Ran ran = shell("printf 'max x\\nθ + x*y <= 6\\n' | pivotrace solve -");
  BOOST_TEST(ran.out.empty());
  BOOST_TEST(ran.err.starts_with(
      "<stdin>:2:7: a product of variables is not linear\nθ + x*y <= 6\n      ^\nhint: "));
}

BOOST_AUTO_TEST_CASE(pivots_may_come_before_the_file) {
  const Ran ran = shell(
      "pivotrace solve --pivot chairs:s2 --detail pivots --pivot tables examples/workshop.txt");
  BOOST_TEST(contains(ran.out, "Pivot 1: chairs enters, s2 departs"));
}

BOOST_AUTO_TEST_CASE(the_extension_picks_the_format) {
  const Scratch scratch;
  BOOST_TEST(shell(solve_with("-o h.json"), scratch.path()).out.empty());
  BOOST_TEST(verify(read_file(scratch.path() / "h.json")).valid);
}

BOOST_AUTO_TEST_CASE(a_failed_write_is_an_error_and_keeps_the_old_file) {
  const Scratch scratch;
  write_file(scratch.path() / "old.txt", "precious");
  // A limit of one block on the size of files stands in for a full disk.
  for (const std::string& command :
       {"ulimit -f 1; " + solve_with("-o old.txt"), solve_with("-o no/such/folder.txt"),
        solve_with("-o ."), solve_with("> /dev/full"), solve_with("--pivot q -o old.txt")}) {
    const Ran ran = shell(command, scratch.path());
    BOOST_TEST(ran.status == 2, command);
    BOOST_TEST(contains(ran.err, "hint: "));
  }
  BOOST_TEST(read_file(scratch.path() / "old.txt") == "precious");
  BOOST_TEST(shell("ls -A", scratch.path()).out == "old.txt\n");
}

BOOST_AUTO_TEST_CASE(an_input_is_not_overwritten) {
  const Scratch scratch;
  shell(solve_with("-o h.json"), scratch.path());
  for (const std::string command : {"show h.json", "solve ./h.json", "check -e 'max x' h.json"})
    BOOST_TEST(contains(shell("pivotrace " + command + " -o h.json", scratch.path()).err,
                        "would be lost"));
  BOOST_TEST(verify(read_file(scratch.path() / "h.json")).valid);
  shell("pivotrace styles taha -o s.json", scratch.path());
  BOOST_TEST(
      contains(shell(solve_with("--style s.json -o s.json"), scratch.path()).err, "would be lost"));
}

BOOST_AUTO_TEST_CASE(a_file_for_another_command_is_named_as_such) {
  const Ran ran = shell(
      "pivotrace solve examples/workshop.txt --format json | pivotrace check examples/workshop.txt "
      "-");
  BOOST_TEST(ran.status == 2);
  BOOST_TEST(contains(ran.err, "pivotrace verify"));
  BOOST_TEST(
      contains(shell("pivotrace verify examples/workshop.txt").err, "not a pivotrace history"));
}

BOOST_AUTO_TEST_CASE(a_replaced_file_keeps_its_mode_and_its_link) {
  const Scratch scratch;
  const Ran ran = shell(
      "touch a && chmod 640 a && ln -s a b && " + solve_with("-o b") + " && test -L b && ls -l a",
      scratch.path());
  BOOST_TEST(ran.out.starts_with("-rw-r-----"));
  BOOST_TEST(contains(read_file(scratch.path() / "a"), "z = 14"));
}

BOOST_AUTO_TEST_CASE(colour_is_for_terminals_that_want_it) {
  const auto on_terminal = [](const std::string& setting) {
    return shell(setting + " TERM=xterm script -qec \"" + solve_with("") + "\" /dev/null").out;
  };
  BOOST_TEST(contains(on_terminal("NO_COLOR="), "\x1b["));
  BOOST_TEST(contains(on_terminal("NO_COLOR=1"), "z = 14"));
  BOOST_TEST(!contains(on_terminal("NO_COLOR=1"), "\x1b["));
  BOOST_TEST(!contains(shell(solve_with("")).out, "\x1b["));
}

BOOST_AUTO_TEST_CASE(the_examples_in_the_help_run) {
  const Scratch scratch;
  fs::copy(root() / "examples", scratch.path() / "examples", fs::copy_options::recursive);
  // The examples of work have mistakes, so checking them exits with 1.
  const std::string examples = shell(
                                   "pivotrace --help | grep '^  pivotrace ' | grep -v ' serve ' | "
                                   "sed -E '/class|homework/s/$/ || test $? = 1/'")
                                   .out;
  BOOST_TEST(contains(examples, "pivotrace verify"));
  const Ran ran = shell("set -e\n" + examples, scratch.path());
  BOOST_TEST(ran.status == 0, ran.err);
}

BOOST_AUTO_TEST_SUITE_END()
