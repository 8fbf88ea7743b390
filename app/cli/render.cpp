#include "cli/comparison.hpp"
#include "cli/input.hpp"
#include "cli/values.hpp"
#include "handout/export.hpp"
#include "platform/program.hpp"
#include "scene/names.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <ostream>

namespace fovscope::cli {
namespace {

constexpr long long greatest_step = 1'000'000'000;

Parameters figure_parameters() {
    return {{"-o,--output", "OUT", "A .png, .svg or .gif file; or .html, for a whole lesson as a handout",
             Occurs::required},
            {"--pages", "", "A whole lesson, as a numbered .png or .svg for each page"},
            {"--step", "N", "The state after N events (default: the scene's step, else the result)"},
            {"--steps", "A:B", "A GIF of these steps, or with a .png, numbered frames; either end may be left out"},
            {"--every", "N", "Steps to a frame (default 1, or more for a long animation)"},
            {"--fps", "N", "Frames a second in a GIF (default 8)"},
            {"--hold", "SECONDS", "How long a GIF stays on its last frame (default 2)"},
            {"--theme", "NAME", "dark (the default), light (the default of a handout) or greyscale"},
            {"--cell-size", "PIXELS", "The size of a cell at scale 1 (default: to suit the map)"},
            {"--scale", "FACTOR", "Enlarge everything, text and lines too (default 1)"},
            {"--crop", "auto|X,Y,W,H",
             "Only the cells that matter, or this rectangle (default: the whole map, or what a link shows)"},
            {"--caption", "TEXT", "Your own caption, in place of the narration"},
            {"--procedure", "", "Add the procedure, with its current line, and the side table"},
            {"--no-caption", "", "No caption"},
            {"--no-legend", "", "No legend"},
            {"--no-rulers", "", "No rulers"},
            {"--transparent", "", "No background around the map, in a PNG or an SVG"},
            {"--no-scene", "", "Do not store the scene in a PNG"},
            {"--show", "OVERLAY", "Switch an overlay on, such as one-way; repeatable", Occurs::repeatable},
            {"--hide", "OVERLAY", "Switch an overlay off; repeatable", Occurs::repeatable},
            {"--cell", "X,Y", "Draw why this cell is visible or hidden"},
            pane_parameter()};
}

FileKind kind_from(const std::filesystem::path& path, const Arguments& arguments) {
    const std::string ending = lowered(path.extension().string());
    if (ending != ".png" && ending != ".svg" && ending != ".gif") {
        refuse("cannot tell the format of \"{}\": end it with .png, .svg or .gif, or .html for a lesson",
               path.string());
    }
    if (arguments.has("--steps") && (ending == ".svg" || arguments.has("--step"))) {
        refuse("--steps cannot go with {}", ending == ".svg" ? "an SVG: write a .gif, or a .png for numbered frames"
                                                             : "--step: use one or the other");
    }
    if (ending == ".png") {
        return arguments.has("--steps") ? FileKind::frames : FileKind::png;
    }
    return ending == ".svg" ? FileKind::svg : FileKind::gif;
}

Step step_value(std::string_view option, std::string_view text) {
    return static_cast<Step>(integer_value(option, text, 0, greatest_step));
}

Animation animation_from(const Arguments& arguments) {
    Animation animation;
    if (const auto text = arguments.get("--steps")) {
        const auto ends = split(*text, ':');
        if (ends.size() != 2) {
            refuse("--steps \"{}\" is not valid: use A:B, such as 0:60", *text);
        }
        animation.first = ends[0].empty() ? 0 : step_value("--steps", ends[0]);
        animation.last = ends[1].empty() ? std::nullopt : std::optional(step_value("--steps", ends[1]));
    } else if (const auto only = arguments.get("--step")) {
        animation.last = animation.first = step_value("--step", *only);
    }
    if (const auto text = arguments.get("--every")) {
        animation.every = static_cast<std::size_t>(integer_value("--every", *text, 1, greatest_step));
    }
    animation.frames_per_second = real_value("--fps", arguments.get("--fps").value_or("8"), 0.1, 50);
    animation.hold_seconds = real_value("--hold", arguments.get("--hold").value_or("2"), 0, 600);
    return animation;
}

FigureOptions figure_options_from(const Arguments& arguments) {
    FigureOptions options{&theme_named(arguments.get("--theme").value_or("dark"))};
    if (const auto text = arguments.get("--cell-size")) {
        options.cell_size = static_cast<double>(integer_value("--cell-size", *text, 1, 4096));
    }
    options.scale = real_value("--scale", arguments.get("--scale").value_or("1"), 0.25, 16);
    options.rulers = !arguments.has("--no-rulers");
    options.legend = !arguments.has("--no-legend");
    options.transparent = arguments.has("--transparent");
    options.procedure = arguments.has("--procedure");
    options.own_caption = arguments.get("--caption").value_or("");
    if (!arguments.has("--no-caption")) {
        options.caption = arguments.has("--caption") ? Caption::own : Caption::narration;
    }
    return options;
}

Rect crop_value(const std::string& text, const PreparedView& prepared) {
    const auto parts = split(text, ',');
    if (parts.size() != 4) {
        refuse("--crop \"{}\" is not valid: use auto, or X,Y,W,H in cells", text);
    }
    const Map& map = prepared.scene->map;
    const Point corner{integer_value("--crop X", parts[0], 0, map.width() - 1),
                       integer_value("--crop Y", parts[1], 0, map.height() - 1)};
    return {corner, corner + Point{integer_value("--crop W", parts[2], 1, max_map_side),
                                   integer_value("--crop H", parts[3], 1, max_map_side)}};
}

void choose_overlays(const Arguments& arguments, Document& document) {
    const auto* other = std::get_if<OtherSettings>(&document.view_state.comparison);
    std::vector<std::string> known;
    for (const fov::Algorithm algorithm :
         {document.scene.query.algorithm, other != nullptr ? other->algorithm : document.scene.query.algorithm}) {
        for (const Overlay& overlay : overlays::of(algorithm, document.scene.query.lighting)) {
            if (std::find(known.begin(), known.end(), overlay.name) == known.end()) {
                known.emplace_back(overlay.name);
            }
        }
    }
    for (const std::string_view option : {"--show", "--hide"}) {
        for (const std::string& name : arguments.all(option)) {
            if (std::find(known.begin(), known.end(), name) == known.end()) {
                refuse("{} has no overlay \"{}\": use {}", name_of(document.scene.query.algorithm), name,
                       listed(known, "or"));
            }
            document.view_state.overlays[name] = option == "--show";
        }
    }
}

void choose_step(const std::string& text, PreparedView& prepared) {
    const Step step = step_value("--step", text);
    if (prepared.last() == 0) {
        refuse("cannot show step {}: {}", step, no_steps_reason(prepared));
    }
    if (step > prepared.last()) {
        refuse("--step {} is past the end: this run has the steps 0 to {}", step, prepared.last());
    }
    prepared.view_state.step = step;
}

void export_with_meter(const std::function<void(Progress&)>& work, std::ostream& err) {
    Progress progress;
    const platform::CancelOnInterrupt interrupt(progress);
    with_meter(
        err, progress, [](float done) { return fmt::format("exporting: {:.0f}%", done); }, [&] { work(progress); });
}

Parameters render_parameters() {
    return scene_parameters() + figure_parameters() + comparison_parameters();
}

/// Each page of a lesson fixes what it shows, so only the options for the look are allowed.
void check_lesson_arguments(const Arguments& arguments) {
    const auto allowed = split("FILE --output --pages --theme --cell-size --scale --procedure --no-caption --no-legend "
                               "--no-rulers --transparent --no-scene",
                               ' ');
    for (const Parameter& parameter : render_parameters()) {
        const std::string name = parameter.key();
        if (arguments.has(name) && std::ranges::find(allowed, name) == allowed.end()) {
            refuse("{} cannot go with a whole lesson: use it on one page, lesson:NAME:PAGE, without --pages", name);
        }
    }
}

Exit render_lesson(const Arguments& arguments, const std::filesystem::path& path, Streams streams) {
    constexpr std::array<std::string_view, 3> endings{".html", ".png", ".svg"};
    const auto form =
        static_cast<std::size_t>(std::ranges::find(endings, lowered(path.extension().string())) - endings.begin());
    if (form == endings.size()) {
        refuse("--pages cannot write \"{}\": end it with .png or .svg, or .html for a handout", path.string());
    }
    check_lesson_arguments(arguments);
    HandoutRequest request{static_cast<HandoutForm>(form), path, figure_options_from(arguments),
                           !arguments.has("--no-scene")};
    if (request.form == HandoutForm::html && !arguments.has("--theme")) {
        request.figure.theme = &theme_named("light");
    }
    const auto place = read_input_or_lesson(arguments, streams.in).lesson;
    if (!place) {
        refuse("{} is for a lesson, and {} is not one: give lesson:NAME or a lesson file",
               arguments.has("--pages") ? "--pages" : "an .html handout", arguments.get("FILE").value_or(""));
    }
    const Handout handout = handout_of(place->lesson, Progress{});
    for (const std::filesystem::path& file : handout_files(handout, request)) {
        protect_input(arguments, file);
    }
    if (const auto note = missing_glyphs_note(handout, request)) {
        write_notes({*note}, streams.err);
    }
    export_with_meter([&](Progress& progress) { export_handout(handout, request, offscreen_painter(), progress); },
                      streams.err);
    return Exit::done;
}

Exit run_render(const Arguments& arguments, Streams streams) {
    const std::filesystem::path path = *arguments.get("--output");
    if (arguments.has("--pages") || lowered(path.extension().string()) == ".html") {
        return render_lesson(arguments, path, streams);
    }
    ExportRequest request{kind_from(path, arguments), path, figure_options_from(arguments), animation_from(arguments),
                          !arguments.has("--no-scene")};
    protect_input(arguments, path);
    auto [document, place, area] = load_compared(arguments, streams);
    request.figure.area = area;
    if (place && !place->view) {
        document.view_state.annotations = place->lesson->pages[place->page].document.view_state.annotations;
    }
    choose_overlays(arguments, document);
    read_asked_cell(arguments, document.view_state);
    Progress unwatched;
    PreparedView prepared = prepare(document, unwatched);
    if (const auto text = arguments.get("--step")) {
        choose_step(*text, prepared);
    }
    if (const auto text = arguments.get("--crop")) {
        request.figure.area = *text == "auto" ? interest_of(prepared) : crop_value(*text, prepared);
    }
    if (const auto note = missing_glyphs_note(prepared, request)) {
        write_notes({*note}, streams.err);
    }
    const std::vector<Step> steps = exported_steps(prepared, request);
    if (steps.size() > 1 && steps[1] - steps[0] > 1 && !request.animation.every) {
        write_notes({fmt::format("each frame is {} steps on, which makes {} frames; --every 1 shows every step",
                                 steps[1] - steps[0], steps.size())},
                    streams.err);
    }
    export_with_meter([&](Progress& progress) { export_files(prepared, request, offscreen_painter(), progress); },
                      streams.err);
    if (const auto leftover = leftover_note(prepared, request)) {
        write_notes({*leftover}, streams.err);
    }
    return Exit::done;
}

} // namespace

Subcommand render_command() {
    return {"render", "Draw a figure: PNG, SVG, animated GIF or numbered frames; or a whole lesson",
            render_parameters(), run_render};
}

} // namespace fovscope::cli
