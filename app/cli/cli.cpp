#include "cli/cli.hpp"

#include "platform/process.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <CLI/CLI.hpp>

#include <future>
#include <iostream>

namespace fovscope::cli {
namespace {

std::vector<Subcommand> subcommands() {
    return {compute_command(), trace_command(), explain_command(),      render_command(), convert_command(),
            compare_command(), hunt_command(),  check_lesson_command(), list_command()};
}

void declare(CLI::App& parser, const Parameter& parameter) {
    if (parameter.placeholder.empty() && parameter.names.starts_with('-')) {
        parser.add_flag(parameter.names, parameter.help)->disable_flag_override();
        return;
    }
    CLI::Option* option = parser.add_option(parameter.names, parameter.help);
    option->type_name(parameter.placeholder)->required(parameter.occurs == Occurs::required);
    if (parameter.names.starts_with('-')) {
        // A later value wins, so that a script can override what it put first.
        option->multi_option_policy(parameter.occurs == Occurs::repeatable ? CLI::MultiOptionPolicy::TakeAll
                                                                           : CLI::MultiOptionPolicy::TakeLast);
    }
}

std::string overview(const std::vector<Subcommand>& commands) {
    std::string text = "Subcommands, which need no display (fovscope SUBCOMMAND --help tells more):\n";
    for (const Subcommand& command : commands) {
        text += fmt::format("  {:<14}{}\n", command.name, command.summary);
    }
    return text + "\nExit status: 0 done; 1 compare, hunt or check-lesson found something; 2 bad arguments or input.";
}

Exit parse_and_run(const Subcommand& command, std::span<const std::string> words, Streams streams,
                   const std::string& footer) {
    const std::string name = command.name.empty() ? "fovscope" : "fovscope " + command.name;
    CLI::App parser(command.summary, name);
    parser.footer(footer);
    parser.get_formatter()->column_width(36);
    parser.set_version_flag("--version", "fovscope " FOVSCOPE_VERSION);
    for (const Parameter& parameter : command.parameters) {
        declare(parser, parameter);
    }
    try {
        parser.parse(std::vector<std::string>(words.rbegin(), words.rend()));
    } catch (const CLI::Success& request) {
        parser.exit(request, streams.out, streams.err);
        return Exit::done;
    } catch (const CLI::ExtrasError&) { // CLI11's own message lists the arguments backwards.
        refuse("unexpected argument \"{}\" (see {} --help)", parser.remaining().front(), name);
    } catch (const CLI::ParseError& error) {
        refuse("{} (see {} --help)", error.what(), name);
    }
    Arguments arguments;
    for (const Parameter& parameter : command.parameters) {
        if (const CLI::Option* option = parser.get_option(parameter.key()); option->count() > 0) {
            arguments.set(parameter.key(), option->results());
        }
    }
    return command.run(arguments, streams);
}

Exit dispatch(std::span<const std::string> words, Streams streams, const Subcommand& fallback) {
    if (!words.empty() && words.front() == "help") {
        std::vector<std::string> asking(words.begin() + 1, words.end());
        asking.emplace_back("--help");
        return dispatch(asking, streams, fallback);
    }
    const std::vector<Subcommand> commands = subcommands();
    std::vector<std::string> names;
    for (const Subcommand& command : commands) {
        if (!words.empty() && words.front() == command.name) {
            return parse_and_run(command, words.subspan(1), streams, "");
        }
        names.push_back(command.name);
    }
    if (words.size() > 1 && !words[0].starts_with('-') && !words[1].starts_with('-')) {
        refuse("unknown subcommand \"{}\": use {}", words[0], listed(names, "or"));
    }
    return parse_and_run(fallback, words, streams, overview(commands));
}

} // namespace

void with_meter(std::ostream& err, const Progress& progress, const std::function<std::string(float)>& meter,
                const std::function<void()>& work) {
    const auto show = [&](const std::future<void>& done) {
        std::string line;
        while (done.wait_for(std::chrono::milliseconds(250)) == std::future_status::timeout) {
            line = meter(100 * progress.fraction());
            err << '\r' << line << std::flush;
        }
        err << (line.empty() ? "" : '\r' + std::string(line.size(), ' ') + '\r');
    };
    std::future<void> showing;
    std::promise<void> working; // However the work ends, this is destroyed first, which stops the meter.
    if (&err == &std::cerr && platform::standard_error_is_terminal()) {
        showing = std::async(std::launch::async, show, working.get_future());
    }
    work();
}

Exit run(std::span<const std::string> words, Streams streams, const Subcommand& fallback) {
    try {
        const Exit exit = dispatch(words, streams, fallback);
        if (!streams.out.flush()) {
            refuse("cannot write to standard output");
        }
        return exit;
    } catch (const std::bad_alloc&) {
        streams.err << "fovscope: out of memory\n";
    } catch (const std::exception& error) {
        streams.err << "fovscope: " << error.what() << '\n';
    }
    return Exit::bad_input;
}

} // namespace fovscope::cli
