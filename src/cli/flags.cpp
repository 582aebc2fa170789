#include "cli/flags.hpp"

#include <CLI/CLI.hpp>

#include "cli/examples.hpp"
#include "cli/man_page.hpp"
#include "import/source.hpp"
#include "options/option.hpp"

namespace pivotrace {
namespace {

HelpEntry help_of(const CLI::App& app) {
  HelpEntry help{app.get_name(), "", app.get_description()};
  for (const CLI::App* command : app.get_subcommands({})) help.entries.push_back(help_of(*command));
  if (!help.entries.empty()) return help;
  for (const CLI::Option* flag : app.get_options()) {
    if (flag == app.get_help_ptr()) continue;
    help.entries.push_back({flag->get_name(false, true),
                            flag->get_items_expected() == 0 ? "" : flag->get_type_name(),
                            flag->get_description()});
  }
  return help;
}

class Parser {
 public:
  Parser(int argc, const char* const* argv)
      : argc_(argc), argv_(argv), language_(language_asked(argc, argv)) {
    for (const auto& [label, code] : {std::pair{"Usage", "help.usage"},
                                      {"OPTIONS", "help.options-in-usage"},
                                      {"SUBCOMMAND", "help.command-in-usage"},
                                      {"Positionals", "help.positionals"},
                                      {"REQUIRED", "help.required"}})
      app_.get_formatter()->label(label, say(code));
    app_.group(say("help.commands"))->option_defaults()->group(say("help.options"));
    app_.set_help_flag("-h,--help", say("flag.help"));
    app_.set_version_flag("--version", "pivotrace " PIVOTRACE_VERSION, say("flag.version"));
    app_.add_flag_callback(
        "--man-page",
        [this] {
          throw CLI::CallForVersion(man_page(help_of(app_), example_commands, language_), 0);
        },
        say("flag.man-page"));
    add_language(app_);
    app_.footer(footer(example_commands));
    app_.require_subcommand(0, 1);
    for (const auto& [name, command] : spellings<Command>()) {
      if (command <= Command::Api) add_command(name, command);
    }
  }

  std::optional<Arguments> parse() {
    try {
      app_.parse(argc_, argv_);
    } catch (const CLI::Success& request) {
      app_.exit(request);
      return std::nullopt;
    } catch (const CLI::ParseError& error) {
      refuse_input(misuse(static_cast<CLI::ExitCodes>(error.get_exit_code())), {"usage.see-help"});
    }
    if (app_.get_subcommands().empty()) refuse_input({"usage.no-command", {{"help", app_.help()}}});
    return arguments_;
  }

 private:
  [[nodiscard]] std::string say(const std::string& code) const { return language_.line(code); }

  [[nodiscard]] std::string footer(const std::string& examples) const {
    return language_.line("help.footer",
                          {{"examples", examples}, {"statuses", Remark{"help.exit-statuses"}}});
  }

  /// CLI11 says it in English, so it is found out again from what was parsed.
  [[nodiscard]] Remark misuse(CLI::ExitCodes kind) const {
    if (kind == CLI::ExitCodes::ExtrasError)
      return {"usage.not-expected", {{"words", app_.remaining(true)}}};
    if (kind == CLI::ExitCodes::RequiredError) return {"usage.no-history"};
    for (const CLI::App* command : app_.get_subcommands()) {
      for (const CLI::Option* flag : command->get_options()) {
        if (flag->count() > 1 && flag->get_items_expected_max() == 1 &&
            !flag->get_trigger_on_parse())
          return {"usage.given-twice", {{"flag", flag->get_name()}}};
      }
    }
    if (kind == CLI::ExitCodes::ArgumentMismatch)
      return {"usage.no-value", {{"flag", argv_[argc_ - 1]}}};
    return {"usage.not-understood"};
  }

  /// Its value was taken before the other flags were set up.
  void add_language(CLI::App& app) const {
    app.add_option_function<std::string>(
           "--lang", [](const std::string& /*code*/) {},
           language_.line("flag.lang", {{"codes", Language::codes()}}))
        ->type_name(say("value.name"));
  }

  [[nodiscard]] std::string output_help(Command command) const {
    if (command == Command::Generate) return say("flag.output-folder");
    if (command == Command::Papers || command == Command::Grade) return say("flag.output-course");
    return say(command == Command::Verify || command == Command::Api ? "flag.output-file"
                                                                     : "flag.output");
  }

  void add_command(const std::string& name, Command command) {
    CLI::App& app = *app_.add_subcommand(name, say("command." + name));
    app.preparse_callback(
        [this, command](std::size_t /*remaining*/) { arguments_ = {usual_job(command)}; });
    // To set up the flags of every command takes longer than to solve a small problem.
    const auto asks_for_it = [&](std::string_view word) {
      return word == name || word == "--man-page";
    };
    if (std::none_of(argv_, argv_ + argc_, asks_for_it)) return;
    app.set_help_flag("-h,--help", say("flag.help"));
    app.footer(footer(examples_of(name)));
    add_files(app, command);
    add_language(app);
    for (const Option& option : option_table()) {
      if (option.is_for(command)) add_flag(app, option, command);
    }
  }

  /// What is read, and where the result goes.
  void add_files(CLI::App& app, Command command) {
    if (is_among(spelling(command), "solve check bases plot convert")) {
      app.add_option("PROBLEM", arguments_.input, say("flag.problem"))->type_name("");
      app.add_option_function<std::string>(
             "-e,--expression", [this](const std::string& text) { arguments_.expression = text; },
             say("flag.expression"))
          ->type_name(say("value.text"));
    }
    if (command == Command::Check)
      app.add_option("WORK", arguments_.works, say("flag.work"))->type_name("");
    if (command == Command::Verify || command == Command::Show)
      app.add_option("HISTORY", arguments_.input, say("flag.history"))->type_name("")->required();
    const auto add_file = [&](const char* name, auto& path, const char* help) {
      app.add_option(name, path, say(help))->type_name(name[0] == '-' ? say("value.file") : "");
    };
    if (command == Command::Papers) {
      add_file("ASSIGNMENT", arguments_.input, "flag.assignment");
      add_file("--roster", arguments_.roster, "flag.roster");
    }
    if (command == Command::Grade) {
      add_file("PAPERS", arguments_.input, "flag.papers");
      add_file("SUBMISSIONS", arguments_.works, "flag.submissions");
      add_file("--gradebook", arguments_.gradebook, "flag.gradebook");
      add_file("--corrections", arguments_.corrections, "flag.corrections");
    }
    if (command != Command::Serve)
      app.add_option("-o,--output", arguments_.output, output_help(command))
          ->type_name(say("value.file"));
  }

  [[nodiscard]] std::string description(const Option& option, Command command) const {
    if (!may_show_help_) return "";
    std::string what = option.words("flag.", command, language_);
    if (const std::string usual = option.default_for(command); !usual.empty())
      what = language_.line("help.with-default", {{"what", what}, {"usual", usual}});
    if (option.choices.empty()) return what;
    return language_.line("help.with-values", {{"what", what}, {"values", option.choices}});
  }

  void add_flag(CLI::App& app, const Option& option, Command command) {
    const auto set = [this, &option](const std::string& text) { option.set(arguments_, text); };
    // `pivotrace styles taha` needs no flag.
    const bool stands_alone = command == Command::Styles && option.name == "style";
    const std::string names = (stands_alone ? "STYLE," : "") + option.flag();
    CLI::Option* flag = nullptr;
    if (option.kind == Option::Kind::Switch) {
      flag = app.add_flag_callback(
          names, [set] { set(""); }, description(option, command));
    } else {
      const std::string sample(option.sample);
      flag = app.add_option_function<std::string>(names, set, description(option, command))
                 ->type_name(sample.starts_with("value.") ? say(sample) : sample)
                 ->trigger_on_parse(option.kind == Option::Kind::List);
    }
    if (option.group == Option::Group::Limits) flag->group(say("help.limits"));
    if (option.group == Option::Group::Sequel || option.group == Option::Group::Changes)
      flag->group(say("help.after-the-answer"));
  }

  int argc_;
  const char* const* argv_;
  Language language_;
  /// To put the help into words takes a good part of the time of a small problem.
  bool may_show_help_ = std::any_of(argv_, argv_ + argc_, [](std::string_view word) {
    return word.starts_with("-h") || word.starts_with("--help") || word == "--man-page";
  });
  CLI::App app_{say("help.about"), "pivotrace"};
  Arguments arguments_;
};

}  // namespace

std::optional<Arguments> parse_flags(int argc, const char* const* argv) {
  return Parser(argc, argv).parse();
}

}  // namespace pivotrace
