#include "cli/comparison.hpp"

#include "cli/input.hpp"
#include "cli/other_settings.hpp"
#include "compare/pasted_result.hpp"
#include "compare/program_output.hpp"
#include "formats/scene/steps_reader.hpp"
#include "scene/names.hpp"
#include "support/text.hpp"

namespace fovscope::cli {
namespace {

/// What the arguments ask for, and otherwise what the scene holds.
Comparison chosen_comparison(const Arguments& arguments, const Document& document) {
    if (const auto name = arguments.get("--with")) {
        return *name == "all" ? Comparison(ContactSheet{}) : other_side_named(arguments, *name, document.scene.query);
    }
    if (!given_other_setting(arguments)) {
        return document.view_state.comparison;
    }
    const fov::Query& query = document.scene.query;
    const auto* kept = std::get_if<OtherSettings>(&document.view_state.comparison);
    return with_other_settings(arguments, kept != nullptr ? *kept : OtherSettings{query.algorithm, query.options});
}

} // namespace

void add_result(const std::string& file, Imported& imported, Streams streams) {
    Scene& scene = imported.document.scene;
    const std::string text = read_bytes(file, streams.in);
    if (const auto origin = looks_like_steps(text) ? std::nullopt : origin_of_result(text, scene.map);
        origin && !imported.names_origin) {
        scene.query.origin = *origin;
        imported.notes.push_back(fmt::format("the map names no origin, so the result's is used: {}", *origin));
    }
    const auto notes = read_output(text, file == "-" ? "standard input" : file, scene, imported.document.view_state);
    imported.notes.insert(imported.notes.end(), notes.begin(), notes.end());
}

Parameter result_parameter() {
    return {"--with-result", "FILE", "Your own program's result or steps; - for standard input"};
}

Parameters comparison_parameters() {
    return Parameters{{"--with", "NAME", "A second algorithm or a preset, or all for every algorithm"},
                      result_parameter()} +
           other_settings_parameters();
}

ComparedInput load_compared(const Arguments& arguments, Streams streams) {
    const auto result_file = arguments.get("--with-result");
    const auto setting = given_other_setting(arguments);
    if (result_file && (arguments.has("--with") || setting)) {
        refuse("--with-result cannot go with {}: use one or the other", setting.value_or("--with"));
    }
    if (setting && arguments.get("--with") == "all") {
        refuse("{} cannot go with --with all: name one algorithm", *setting);
    }
    if (result_file == "-" && arguments.get("FILE") == "-") {
        refuse("the map and the result cannot both come from standard input");
    }
    Reading reading = read_input_or_lesson(arguments, streams.in);
    if (result_file) {
        add_result(*result_file, reading.imported, streams);
    }
    Document document = checked_document(std::move(reading.imported), streams.err);
    document.view_state.comparison = chosen_comparison(arguments, document);
    if (!std::holds_alternative<CellSet>(document.view_state.comparison) &&
        std::exchange(document.view_state.user_steps, {})) {
        document.view_state.step.reset();
    }
    return {std::move(document), std::move(reading.lesson), reading.area};
}

} // namespace fovscope::cli
