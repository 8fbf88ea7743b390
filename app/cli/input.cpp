#include "cli/input.hpp"

#include "cli/values.hpp"
#include "formats/link/saved_link.hpp"
#include "lessons/anchors.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/reader.hpp"
#include "platform/platform.hpp"
#include "scene/names.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <cmath>
#include <istream>
#include <ostream>

namespace fovscope::cli {
namespace {

std::string input_name(const Arguments& arguments) {
    return arguments.get("FILE").value_or(arguments.get("--from").value_or(""));
}

Reading reading_of(const lessons::Bookmark& place, const ImportOptions& options) {
    Document document = lessons::document_at(place);
    if (!place.view) { // a page's highlights are for figures, and `render` puts them back
        std::erase_if(document.view_state.annotations, [](const Annotation& each) { return each.highlight; });
    }
    return {imported_scene(std::move(document), Format::lesson, options), place,
            place.lesson->pages.at(place.page).area};
}

Reading reading_of_link(const std::string& link, const ImportOptions& options) {
    lessons::Linked linked = lessons::read_link(link);
    if (auto* scene = std::get_if<LinkedScene>(&linked)) {
        return {imported_scene(std::move(scene->document), Format::link, options), std::nullopt, scene->area};
    }
    return reading_of(std::get<lessons::Bookmark>(linked), options);
}

Reading import_input(const std::string& file, const Arguments& arguments, std::istream& in) {
    const ImportOptions options = import_options(arguments);
    if (file.starts_with(lesson_prefix)) {
        return reading_of(lessons::bookmark_at(file.substr(lesson_prefix.size())), options);
    }
    if (names_link(file)) {
        return reading_of_link(file, options);
    }
    if (file != "-") {
        if (const auto link = link_in_file(file)) {
            return reading_of_link(*link, options);
        }
        auto lesson = lessons::lesson_in_file(file);
        return lesson ? reading_of({std::move(lesson)}, options) : Reading{import_file(file, options)};
    }
    const Source source{"standard input"};
    const std::string bytes = read_importable(in);
    if (const auto link = saved_link(bytes)) {
        return reading_of_link(*link, options);
    }
    if (lessons::looks_like_lesson(bytes)) {
        return reading_of({std::make_shared<const lessons::Lesson>(lessons::read_lesson(bytes, source.name))}, options);
    }
    return {import_bytes(bytes, source, options)};
}

void apply_lights(const std::vector<std::string>& texts, fov::Query& query) {
    if (texts.size() > max_lights) {
        refuse("{} lights are too many: the limit is {}", texts.size(), max_lights);
    }
    query.lights.clear();
    for (const std::string& text : texts) {
        fov::Light light = light_value("--light", text);
        light.colour = default_light_colour(query.lights.size());
        query.lights.push_back(light);
    }
}

/// The radius must be applied first, because a preset reads it as its library does.
void apply_algorithm(const Arguments& arguments, Scene& scene) {
    const auto like = arguments.get("--like");
    if (const auto name = arguments.get("--algorithm")) {
        if (like) {
            refuse("--like cannot go with --algorithm: a preset brings its own");
        }
        choose_algorithm(scene, algorithm_named(*name));
    }
    const fov::Preset* preset = like ? &preset_named(*like) : scene.like;
    const auto radius = arguments.get("--radius");
    const bool whole = scene.query.radius == std::floor(scene.query.radius);
    if (like && radius && !whole) {
        refuse("--radius \"{}\" is not valid with --like: use the whole number that the game passes", *radius);
    }
    if (like) {
        choose_preset(scene, *preset);
    } else if (preset != nullptr && preset->zero_is_unlimited && radius && scene.query.radius == 0) {
        scene.query.radius = fov::unlimited;
    }
}

} // namespace

Parameters file_parameters(Occurs occurs) {
    return Parameters{{"FILE", "", "A map, a scene, a lesson file, a link, - for standard input, or lesson:NAME[:PAGE]",
                       occurs}} +
           import_parameters();
}

Parameters import_parameters() {
    return {{"--walls", "SYMBOLS", "The symbols that are walls: characters, or numbers with commas"},
            {"--legend", "GAME", "The walls of nethack, angband or crawl"},
            {"--invert", "", "Swap walls and floor"},
            {"--origin-symbol", "SYMBOL", "The symbol that the viewer stands on (default @)"},
            {"--level", "NAME", "Which of the file's levels or maps: a name, or a number from 1"},
            {"--layer", "NAME", "The layer that holds the walls"},
            {"--cell-pixels", "PIXELS", "The side of a cell in a picture"},
            {"--thin-walls", "", "Tiled objects thinner than a cell block the cells that they cross"}};
}

Parameters query_parameters() {
    return {
        {"--algorithm", "NAME", "One of `fovscope list algorithms` (default spiral)"},
        {"--like", "NAME", "In place of --algorithm, see what a library sees: one of `fovscope list presets`"},
        {"--radius", "R", "A number, or unlimited (the default)"},
        {"--shape", "SHAPE", "circle (the default), square, diamond, open_circle or wide_circle"},
        {"--arc", "FROM,TO", "A cone, in degrees counter-clockwise from east"},
        {"--no-light-walls", "", "Leave walls out of the result"},
        {"--sealed", "", "No sight between two walls that touch at a corner"},
        {"--set", "NAME=VALUE", "An option of the algorithm: true, false or a number; repeatable", Occurs::repeatable}};
}

Parameters placement_parameters() {
    return {{"--origin", "X,Y", "Where the viewer stands (default: the map's @, else the middle)"},
            {"--light", "X,Y,R", "A light, for bucket or with --lighting; repeatable", Occurs::repeatable},
            {"--lighting", "", "Lights count with any algorithm"}};
}

Parameters scene_parameters() {
    return file_parameters() + query_parameters() + placement_parameters();
}

ImportOptions import_options(const Arguments& arguments) {
    ImportOptions options{.walls = arguments.get("--walls"),
                          .layer = arguments.get("--layer"),
                          .invert = arguments.has("--invert"),
                          .level = arguments.get("--level"),
                          .origin_symbol = arguments.get("--origin-symbol"),
                          .legend = arguments.get("--legend"),
                          .thin_walls = arguments.has("--thin-walls")};
    if (const auto text = arguments.get("--cell-pixels")) {
        options.cell_size = static_cast<int>(integer_value("--cell-pixels", *text, 1, max_map_side));
    }
    return options;
}

void apply_query_arguments(const Arguments& arguments, Scene& scene) {
    fov::Query& query = scene.query;
    if (const auto text = arguments.get("--origin")) {
        query.origin = cell_value("--origin", *text);
    }
    if (const auto text = arguments.get("--radius")) {
        query.radius = radius_value("--radius", *text);
    }
    apply_algorithm(arguments, scene);
    if (const auto name = arguments.get("--shape")) {
        query.shape = shape_named(*name);
    }
    if (const auto text = arguments.get("--arc")) {
        query.arc = arc_value("--arc", *text);
    }
    query.light_walls = query.light_walls && !arguments.has("--no-light-walls");
    query.sealed = query.sealed || arguments.has("--sealed");
    query.lighting = query.lighting || arguments.has("--lighting");
    for (const std::string& text : arguments.all("--set")) {
        query = setting_value("--set", text, query.algorithm).applied_to(query);
    }
    if (arguments.has("--light")) {
        apply_lights(arguments.all("--light"), query);
    }
}

bool names_link(const std::string& file) {
    std::error_code ignored;
    return is_link(file) && !std::filesystem::exists(file, ignored);
}

Reading read_input_or_lesson(const Arguments& arguments, std::istream& in) {
    Reading reading = import_input(input_name(arguments), arguments, in);
    Imported& imported = reading.imported;
    Scene& scene = imported.document.scene;
    const fov::Query before = scene.query;
    apply_query_arguments(arguments, scene);
    if (scene.query != before) {
        imported.document.view_state.step.reset(); // The step counted the events of another run.
    }
    imported.names_origin = imported.names_origin || arguments.has("--origin");
    check_placement(scene);
    return reading;
}

Imported read_input(const Arguments& arguments, std::istream& in) {
    return read_input_or_lesson(arguments, in).imported;
}

Document load_document(const Arguments& arguments, Streams streams) {
    return checked_document(read_input(arguments, streams.in), streams.err);
}

Document checked_document(Imported imported, std::ostream& err) {
    const Scene& scene = imported.document.scene;
    fov::validate(scene.map.grid(), scene.query);
    if (!scene.query.lights.empty() && !fov::uses_lights(scene.query)) {
        imported.notes.push_back(
            fmt::format("{} does not use lights without --lighting, so the scene's {} kept but unused",
                        name_of(scene.query.algorithm), scene.query.lights.size() == 1 ? "light is" : "lights are"));
    }
    write_remarks(imported, err);
    return std::move(imported.document);
}

std::string read_bytes(const std::string& file, std::istream& in) {
    return file == "-" ? platform::read_standard_input(in, max_file_bytes) : platform::read_file(file, max_file_bytes);
}

void protect_input(const Arguments& arguments, const std::filesystem::path& output) {
    if (std::error_code ignored; std::filesystem::equivalent(input_name(arguments), output, ignored)) {
        refuse("-o {} would replace the file that is being read: use another name", output.string());
    }
}

void write_notes(const std::vector<std::string>& notes, std::ostream& err) {
    for (const std::string& note : notes) {
        err << "note: " << note << '\n';
    }
}

void write_remarks(const Imported& imported, std::ostream& err) {
    write_notes(imported.notes, err);
    for (const std::string& warning : imported.warnings) {
        err << "warning: " << warning << '\n';
    }
}

} // namespace fovscope::cli
