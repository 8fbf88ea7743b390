#include "main/window_command.hpp"

#include "cli/comparison.hpp"
#include "cli/input.hpp"
#include "cli/values.hpp"
#include "support/text.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/file_actions.hpp"
#include "ui/lessons/lessons.hpp"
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

/// The lesson opens over the welcome scene, with the arguments' changes as an edit of its page.
void launch_lesson(const lessons::Bookmark& place, const Scene& scene, Launch& launch) {
    launch.document = welcome_document();
    launch.document_file.name = "welcome";
    launch.on_start = [place, scene](App& app) {
        open_lesson(app, place);
        app.editor.edit() = scene;
        app.editor.commit();
    };
}

void read_file_argument(const cli::Arguments& arguments, cli::Streams streams, Launch& launch) {
    const std::string file = *arguments.get("FILE");
    cli::Reading reading = cli::read_input_or_lesson(arguments, streams.in);
    Imported& imported = reading.imported;
    if (const auto result = arguments.get("--with-result")) {
        cli::add_result(*result, imported, streams);
    }
    cli::write_remarks(imported, streams.err);
    if (reading.lesson) {
        launch_lesson(*reading.lesson, imported.document.scene, launch);
        return;
    }
    std::error_code ignored;
    if (const std::filesystem::path path = std::filesystem::absolute(file, ignored);
        std::filesystem::is_regular_file(path, ignored)) {
        launch.document_file = {path.filename().string(), path, is_scene_file(imported)};
        if (!imported.is_scene) {
            launch.read_again = [path](const ImportOptions& options) { return import_file(path, options); };
            launch.import_options = cli::import_options(arguments);
            if (!imported.warnings.empty()) {
                launch.on_start = [](App& app) { app.dialogs.open(import_dialog(*app.imported)); };
            }
        }
    } else if (imported.format == Format::link) {
        launch.document_file.name = "link";
        launch.on_start = [area = reading.area](App& app) { app.view.fit(area); };
    } else {
        launch.document_file.name = file == "-" ? "standard input" : file;
    }
    if (!imported.certain || imported.is_scene) {
        launch.notes = std::move(imported.notes);
        launch.notes.insert(launch.notes.begin(), imported.warnings.begin(), imported.warnings.end());
    }
    launch.document = std::move(imported.document);
}

cli::Exit run_window(const cli::Arguments& arguments, cli::Streams streams) {
    std::error_code ignored;
    Launch launch;
    launch.folders = {platform::config_folder(), platform::data_folder(), std::filesystem::current_path(ignored)};
    if (arguments.has("FILE")) {
        read_file_argument(arguments, streams, launch);
    } else if (arguments.has("--with-result")) {
        refuse("--with-result needs the map that it is a result of: give that as FILE");
    } else {
        launch.document = welcome_document();
        launch.document_file.name = "welcome";
        launch.offer_tour = true;
        cli::apply_query_arguments(arguments, launch.document.scene);
        check_placement(launch.document.scene);
    }
    if (const auto text = arguments.get("--window-size")) {
        launch.size = size_value(*text);
    }
    if (const auto text = arguments.get("--ui-scale")) {
        launch.ui_scale = cli::real_value("--ui-scale", *text, 1, 4);
    }
    if (arguments.has("--present")) {
        launch.on_start = [first = std::move(launch.on_start)](App& app) {
            if (first) {
                first(app);
            }
            app.arrangement.layout = Layout::presenting;
        };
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
