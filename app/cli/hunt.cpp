#include "cli/comparison.hpp"
#include "cli/input.hpp"
#include "cli/values.hpp"
#include "formats/map_text.hpp"
#include "formats/scene/scene_file.hpp"
#include "hunt/command_fov.hpp"
#include "platform/platform.hpp"
#include "scene/names.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <ostream>

namespace fovscope::cli {
namespace {

std::chrono::duration<double> seconds_value(const Arguments& arguments, std::string_view option, double usual) {
    constexpr double week = 7 * 24 * 3600;
    const auto text = arguments.get(option);
    return std::chrono::duration<double>(text ? real_value(option, *text, 0.01, week) : usual);
}

/// The options that mean something only with --from.
Parameters given_map_parameters() {
    return Parameters{
               {"--cell", "X,Y", "The cell whose difference or one-way sight is to stay (default: the nearest)"}} +
           placement_parameters() + import_parameters();
}

void check_from_arguments(const Arguments& arguments) {
    for (const Parameter& parameter : given_map_parameters()) {
        if (arguments.has(parameter.names) && !arguments.has("--from")) {
            refuse("{} needs --from FILE", parameter.names);
        }
    }
    const auto property = arguments.get("--property");
    if (arguments.has("--cell") && property && !property_named(*property).looks_back) {
        refuse("--cell cannot go with --property {}, which finds its own cell", *property);
    }
    protect_input(arguments, arguments.get("--output").value_or(""));
}

void check_hunt_arguments(const Arguments& arguments) {
    check_from_arguments(arguments);
    std::vector<std::string> goals;
    for (const char* goal : {"--property", "--differs-from", "--table"}) {
        if (arguments.has(goal)) {
            goals.emplace_back(goal);
        }
    }
    if (goals.empty()) {
        refuse("hunt needs a goal: use --property NAME, --differs-from NAME or --table");
    }
    if (goals.size() > 1) {
        refuse("{} cannot go together: use one of them", listed(goals));
    }
    if (const auto setting = given_other_setting(arguments); setting && !arguments.has("--differs-from")) {
        refuse("{} needs --differs-from NAME", *setting);
    }
    for (const char* option : {"--command", "--seconds", "--output", "--algorithm", "--like", "--set", "--from"}) {
        if (arguments.has(option) && arguments.has("--table")) {
            refuse("{} cannot go with --table, which tries every algorithm on {} maps", option, table_maps);
        }
    }
    if (arguments.has("--timeout") && !arguments.has("--command")) {
        refuse("--timeout limits each run of --command: use --seconds for the length of the search");
    }
    if (const auto command = arguments.get("--command"); command && trimmed(*command).empty()) {
        refuse("--command is empty: name your program, such as 'python3 my_fov.py'");
    }
    if (const auto file = arguments.get("--output"); file && !lowered(*file).ends_with(".json")) {
        refuse("-o \"{}\" is not valid: use a name that ends in .fov.json", *file);
    }
}

/// With --command there is only one algorithm of ours in play, so --set applies to that of --differs-from.
OtherSettings chosen_other(const Arguments& arguments, const fov::Query& query) {
    const std::string name = *arguments.get("--differs-from");
    if (arguments.has("--command") && fov::find_preset(name) == nullptr) {
        return with_other_settings(arguments, {algorithm_named(name), query.options});
    }
    return other_side_named(arguments, name, query);
}

/// The rules under test, on the map of --from if there is one.
Scene tested_scene(const Arguments& arguments, Streams streams) {
    Scene scene = arguments.has("--from") ? load_document(arguments, streams).scene : Scene{};
    if (const auto name = arguments.get("--differs-from"); name && arguments.has("--command")) {
        const fov::Preset* preset = fov::find_preset(*name);
        preset != nullptr ? choose_preset(scene, *preset) : choose_algorithm(scene, algorithm_named(*name));
    }
    apply_query_arguments(arguments, scene);
    return scene;
}

HuntRequest hunt_request(const Arguments& arguments, const Scene& scene) {
    HuntRequest request{scene.query};
    if (arguments.has("--from")) {
        request.from = scene.map;
    }
    if (const auto text = arguments.get("--cell")) {
        request.at = cell_value("--cell", *text);
    }
    if (const auto name = arguments.get("--property")) {
        request.goal = &property_named(*name);
    } else if (arguments.has("--differs-from")) {
        request.goal = chosen_other(arguments, request.query).applied_to(request.query);
    }
    if (const auto text = arguments.get("--seed")) {
        request.seed =
            static_cast<std::uint64_t>(integer_value("--seed", *text, 0, std::numeric_limits<long long>::max()));
    }
    request.time_limit = seconds_value(arguments, "--seconds", request.time_limit.count());
    return request;
}

HuntResult run_request(const Arguments& arguments, const HuntRequest& request, std::ostream& err) {
    Progress progress;
    std::optional<CommandFov> program;
    if (const auto command = arguments.get("--command")) {
        program.emplace(*command, seconds_value(arguments, "--timeout", 2), arguments.has("--shape"), progress);
    }
    HuntResult result;
    with_meter(
        err, progress, [](float done) { return fmt::format("Hunting: {:3.0f}% (Ctrl-C stops) ", done); },
        [&] { result = program ? hunt(request, *program, progress) : hunt(request, progress); });
    return result;
}

/// The find as a scene file. A program's result is laid over ours, and two algorithms go side by side.
Document document_of(const Counterexample& find, const Arguments& arguments, const fov::Preset* like) {
    Document document{find.scene};
    document.scene.like = like;
    document.view_state.explained = witness_of(find);
    if (arguments.has("--differs-from")) {
        const OtherSettings other = chosen_other(arguments, find.scene.query);
        if (arguments.has("--command")) {
            document.scene.query = other.applied_to(find.scene.query);
        } else {
            document.view_state.comparison = other;
        }
    }
    if (arguments.has("--command") && find.seen) {
        document.view_state.comparison = *find.seen;
    }
    return document;
}

Exit run_hunt(const Arguments& arguments, Streams streams) {
    check_hunt_arguments(arguments);
    const Scene scene = tested_scene(arguments, streams);
    const HuntRequest request = hunt_request(arguments, scene);
    if (arguments.has("--table")) {
        Progress unwatched;
        streams.out << property_table(request.query, request.seed, unwatched);
        return Exit::done;
    }
    const HuntResult result = run_request(arguments, request, streams.err);
    if (result.found) {
        streams.out << map_text(result.found->scene.map, result.found->scene.query.origin) << std::flush;
    }
    streams.err << result.explanation << '\n';
    if (const auto file = arguments.get("--output"); file && result.found) {
        platform::write_file(*file, scene_file_text(document_of(*result.found, arguments, scene.like)));
    }
    return result.found ? Exit::found : Exit::done;
}

} // namespace

Subcommand hunt_command() {
    return {"hunt", "Find the smallest map on which a property breaks or two fields of view differ",
            query_parameters() +
                Parameters{{"--property", "NAME", "One of `fovscope list properties`"},
                           {"--differs-from", "NAME", "The algorithm or preset to disagree with"},
                           {"--from", "FILE", "Shrink this map or scene in place of searching"},
                           {"--table", "", "Print every algorithm against every property"},
                           {"--command", "'PROGRAM'", "Test your program: a map in, what compute prints out"},
                           {"--seed", "N", "The same seed finds the same map (default 1)"},
                           {"--seconds", "S", "How long to search, or to shrink the map of --from (default 10)"},
                           {"--timeout", "S", "How long one run of the program may take (default 2)"},
                           {"-o,--output", "OUT", "Also save the find as a scene, .fov.json, for the window"}} +
                other_settings_parameters() + given_map_parameters(),
            run_hunt};
}

} // namespace fovscope::cli
