#include "cli/comparison.hpp"

#include "cli/input.hpp"
#include "cli/values.hpp"
#include "compare/program_output.hpp"
#include "scene/names.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

namespace fovscope::cli {
namespace {

/// The comparison that the arguments ask for, and otherwise the one that the scene holds.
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

std::optional<bool> truth_value(const Arguments& arguments, std::string_view option, std::optional<bool> usual) {
    const auto text = arguments.get(option);
    if (text && *text != "true" && *text != "false") {
        refuse("{} \"{}\" is not valid: use true or false", option, *text);
    }
    return text ? std::optional(*text == "true") : usual;
}

} // namespace

Parameters other_settings_parameters() {
    return {{"--with-set", "NAME=VALUE", "An option of the second algorithm; repeatable", Occurs::repeatable},
            {"--with-radius", "R", "The second side's radius (default: the first's)"},
            {"--with-shape", "SHAPE", "The second side's shape (default: the first's)"},
            {"--with-light-walls", "true|false", "Whether the second side lights walls (default: as the first)"},
            {"--with-sealed", "true|false", "Whether the second side is sealed (default: as the first)"}};
}

std::optional<std::string> given_other_setting(const Arguments& arguments) {
    for (const Parameter& parameter : other_settings_parameters()) {
        if (arguments.has(parameter.names)) {
            return parameter.names;
        }
    }
    return std::nullopt;
}

OtherSettings other_side_named(const Arguments& arguments, std::string_view name, fov::Query query) {
    const fov::Preset* preset = fov::find_preset(name);
    if (preset == nullptr) {
        return with_other_settings(arguments, {algorithm_named(name)});
    }
    OtherSettings other = with_other_settings(arguments, other_side(*preset, query));
    if (arguments.has("--with-radius")) {
        query.radius = *other.radius;
        other.radius = other_side(*preset, query).radius.value_or(query.radius);
    }
    return other;
}

OtherSettings with_other_settings(const Arguments& arguments, OtherSettings other) {
    for (const std::string& text : arguments.all("--with-set")) {
        const auto [setting, value] = setting_value("--with-set", text, other.algorithm);
        setting->set(other.options, value);
    }
    if (const auto text = arguments.get("--with-radius")) {
        other.radius = radius_value("--with-radius", *text);
    }
    if (const auto name = arguments.get("--with-shape")) {
        other.shape = shape_named(*name);
    }
    other.light_walls = truth_value(arguments, "--with-light-walls", other.light_walls);
    other.sealed = truth_value(arguments, "--with-sealed", other.sealed);
    return other;
}

void add_result(const std::string& file, Imported& imported, Streams streams) {
    Scene& scene = imported.document.scene;
    const std::string text = read_bytes(file, streams.in);
    const Cell before = scene.query.origin;
    const ReadingRemarks remarks =
        read_output(text, file == "-" ? "standard input" : file, scene, imported.document.view_state,
                    imported.names_origin ? OriginFrom::scene : OriginFrom::result);
    if (scene.query.origin != before) {
        imported.notes.push_back(
            fmt::format("the map names no origin, so the result's is used: {}", scene.query.origin));
    }
    if (!remarks.hidden_note.empty()) {
        imported.notes.push_back(remarks.hidden_note);
    }
    imported.notes.insert(imported.notes.end(), remarks.notes.begin(), remarks.notes.end());
    imported.warnings.insert(imported.warnings.end(), remarks.warnings.begin(), remarks.warnings.end());
}

Parameter result_parameter() {
    return {"--with-result", "FILE", "Your own program's result or steps; - for standard input"};
}

Parameter pane_parameter() {
    return {"--pane", "N", "In a comparison, the pane in which to explain the cell, from 1 (the default)"};
}

void read_asked_cell(const Arguments& arguments, ViewState& view_state) {
    if (const auto text = arguments.get("--cell")) {
        view_state.explained = cell_value("--cell", *text);
    }
    if (const auto text = arguments.get("--pane")) {
        if (!view_state.explained || std::holds_alternative<std::monostate>(view_state.comparison)) {
            refuse("--pane needs a cell and a comparison: use --cell X,Y, and --with NAME or --with-result FILE");
        }
        const long long panes =
            std::holds_alternative<ContactSheet>(view_state.comparison) ? std::ssize(fov::algorithms()) : 2;
        view_state.explained_pane = static_cast<std::size_t>(integer_value("--pane", *text, 1, panes) - 1);
    }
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
