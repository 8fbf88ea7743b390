#include "main/window_command.hpp"

#include "cli/comparison.hpp"
#include "cli/input.hpp"
#include "cli/values.hpp"
#include "support/text.hpp"
#include "ui/window.hpp"

namespace fovscope::ui {
namespace {

Point size_value(const std::string& text) {
    const auto sides = split(text, 'x');
    if (sides.size() != 2) {
        refuse("--window-size \"{}\" is not valid: use WIDTHxHEIGHT, such as 1280x720", text);
    }
    return {cli::integer_value("--window-size width", sides[0], 480, 16384),
            cli::integer_value("--window-size height", sides[1], 360, 16384)};
}

void read_file_argument(const cli::Arguments& arguments, cli::Streams streams, Start& start) {
    const std::string file = *arguments.get("FILE");
    cli::Reading reading = cli::read_input_or_lesson(arguments, streams.in);
    Imported& imported = reading.imported;
    if (const auto result = arguments.get("--with-result")) {
        cli::add_result(*result, imported, streams);
    }
    cli::write_remarks(imported, streams.err);
    if (reading.lesson) { // it opens over the welcome scene, with the arguments' changes as an edit of its page
        start.lesson = reading.lesson;
        start.lesson_scene = imported.document.scene;
        return;
    }
    Opening& first = start.first;
    first.file = {imported.format == Format::link ? "link" : (file == "-" ? "standard input" : file)};
    first.area = reading.area;
    std::error_code ignored;
    if (const std::filesystem::path path = std::filesystem::absolute(file, ignored);
        std::filesystem::is_regular_file(path, ignored)) {
        first.file = file_of(path, imported);
        if (!imported.is_scene) {
            first.imported = {[path](const ImportOptions& options) { return import_file(path, options); }, first.file,
                              cli::import_options(arguments), std::make_shared<const Scene>(imported.document.scene)};
            start.ask_how_to_import = !imported.warnings.empty();
        }
    }
    if (!imported.certain || imported.is_scene) {
        first.notes = std::move(imported.notes);
        first.notes.insert(first.notes.begin(), imported.warnings.begin(), imported.warnings.end());
    }
    first.document = std::move(imported.document);
}

cli::Exit run_window(const cli::Arguments& arguments, cli::Streams streams) {
    std::error_code ignored;
    Launch launch;
    launch.folders = {platform::config_folder(), platform::data_folder(), std::filesystem::current_path(ignored)};
    if (arguments.has("FILE")) {
        read_file_argument(arguments, streams, launch.start);
    } else if (arguments.has("--with-result")) {
        refuse("--with-result needs the map that it is a result of: give that as FILE");
    } else {
        launch.offer_tour = true;
        cli::apply_query_arguments(arguments, launch.start.first.document.scene);
        check_placement(launch.start.first.document.scene);
    }
    if (const auto text = arguments.get("--window-size")) {
        launch.size = size_value(*text);
    }
    if (const auto text = arguments.get("--ui-scale")) {
        launch.ui_scale = cli::real_value("--ui-scale", *text, 1, 4);
    }
    if (arguments.has("--present")) {
        launch.layout = Layout::presenting;
    }
    Window(std::move(launch)).run();
    return cli::Exit::done;
}

} // namespace

cli::Subcommand window_command() {
    return {
        "", "fovscope shows how grid field-of-view algorithms work. With no subcommand it opens its window.",
        cli::file_parameters(cli::Occurs::optional) + cli::query_parameters() + cli::placement_parameters() +
            cli::Parameters{cli::result_parameter(),
                            {"--present", "", "Start full screen, with the map and a large caption"},
                            {"--window-size", "WxH", "The window's size (default: to suit the screen)"},
                            {"--ui-scale", "FACTOR", "1 to 4: how large to draw the window (default: as the desktop)"}},
        run_window};
}

} // namespace fovscope::ui
