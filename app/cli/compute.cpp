#include "cli/input.hpp"
#include "formats/map_text.hpp"
#include "scene/names.hpp"
#include "support/problem.hpp"

#include <ostream>

namespace fovscope::cli {
namespace {

void write_result_json(const Scene& scene, const fov::Visibility& seen, std::ostream& out) {
    out << fmt::format(R"({{"algorithm":"{}","width":{},"height":{},"origin":[{},{}],"count":{},"visible":[)",
                       name_of(scene.query.algorithm), scene.map.width(), scene.map.height(), scene.query.origin.x,
                       scene.query.origin.y, seen.count());
    const char* separator = "";
    for (const Cell cell : seen) {
        out << fmt::format("{}[{},{}]", std::exchange(separator, ","), cell.x, cell.y);
    }
    out << "]}\n";
}

Exit run_compute(const Arguments& arguments, Streams streams) {
    const std::string format = arguments.get("--format").value_or("text");
    if (format != "text" && format != "json") {
        refuse("unknown --format \"{}\": use text or json", format);
    }
    const Scene scene = load_document(arguments, streams).scene;
    const fov::Visibility seen = visible_cells(scene.map, scene.query);
    if (format == "json") {
        write_result_json(scene, seen, streams.out);
    } else {
        streams.out << result_text(scene, seen);
    }
    return Exit::done;
}

} // namespace

Subcommand compute_command() {
    return {"compute", "Print what is visible: @ origin, # wall, . floor, - hidden",
            scene_parameters() + Parameters{{"--format", "text|json", "The form of the result (default text)"}},
            run_compute};
}

} // namespace fovscope::cli
