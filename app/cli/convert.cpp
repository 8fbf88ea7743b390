#include "cli/input.hpp"
#include "formats/map_text.hpp"
#include "formats/scene/scene_file.hpp"
#include "platform/platform.hpp"
#include "support/text.hpp"

#include <ostream>

namespace fovscope::cli {
namespace {

/// Gives the map as text, and adds a note about what text cannot hold.
std::string as_plain_text(Imported& imported) {
    const Scene& scene = imported.document.scene;
    const Cell origin = scene.query.origin;
    if (imported.names_origin && scene.map.opaque(origin)) {
        imported.notes.push_back(fmt::format("the wall under the origin {} is written as @, which is floor", origin));
    }
    if (const std::vector<std::string> lost = lost_as_text(imported.document); !lost.empty()) {
        imported.notes.push_back(fmt::format(
            "text holds only the map and the origin, so it drops {}: -o NAME.fov.json keeps everything", listed(lost)));
    }
    return map_text(scene.map, imported.names_origin ? std::optional(origin) : std::nullopt);
}

Exit run_convert(const Arguments& arguments, Streams streams) {
    const std::string target = arguments.get("--output").value_or("-");
    if (target.empty()) {
        refuse("-o needs the name of a file");
    }
    for (const char* ending : {".png", ".svg", ".gif", ".csv", ".tmx", ".tmj", ".xp"}) {
        if (lowered(target).ends_with(ending)) {
            refuse("convert cannot write {}: it writes text, or a scene to a .json file. For a picture, use render",
                   ending);
        }
    }
    Imported imported = read_input(arguments, streams.in);
    const bool as_scene = lowered(target).ends_with(".json");
    if (target != "-" && (!as_scene || !is_scene_file(imported))) { // a scene loses nothing by being written again
        protect_input(arguments, target);
    }
    const std::string text = as_scene ? scene_file_text(imported.document) : as_plain_text(imported);
    if (target == "-") {
        streams.out << text;
    } else {
        platform::write_file(target, text);
    }
    write_remarks(imported, streams.err);
    return Exit::done;
}

} // namespace

Subcommand convert_command() {
    return {"convert", "Print any map as text (# wall, . floor, @ origin), or save it as a scene",
            scene_parameters() +
                Parameters{{"-o,--output", "OUT", "The file to write: a scene if it ends in .json, else text"}},
            run_convert};
}

} // namespace fovscope::cli
