#include "cli/input.hpp"
#include "formats/scene/scene_file.hpp"
#include "support/problem.hpp"
#include "timeline/event_text.hpp"

#include <ostream>

namespace fovscope::cli {
namespace {

Exit run_trace(const Arguments& arguments, Streams streams) {
    constexpr std::size_t batch_bytes = 1 << 16;
    const Document document = load_document(arguments, streams);
    std::string batch = trace_header(document);
    const auto send = [&] {
        if (!streams.out.write(batch.data(), std::ssize(batch))) {
            refuse("cannot write to standard output");
        }
        batch.clear();
    };
    fov::Visibility seen;
    run_query(document.scene.map, document.scene.query, seen, {}, [&](const fov::Event& event) {
        append_event_json(batch, event);
        batch += '\n';
        if (batch.size() >= batch_bytes) {
            send();
        }
    });
    send();
    return Exit::done;
}

} // namespace

Subcommand trace_command() {
    return {"trace", "Print the scene and then every step, as JSON Lines", scene_parameters(), run_trace};
}

} // namespace fovscope::cli
