// A user's own steps: read, told, drawn, saved and read again.
#include "compare/program_output.hpp"
#include "figures/panes.hpp"
#include "formats/scene/scene_file.hpp"
#include "fuzz/probe.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace fovscope;
    Document document{{fov::Grid(9, 7), {{4, 3}, fov::Algorithm::symmetric}}};
    document.scene.map.set_opaque({5, 3}, true);
    try {
        read_output(fuzz::as_bytes(data, size), "steps", document.scene, document.view_state);
    } catch (const Problem&) {
        return 0;
    }
    Progress unwatched;
    PreparedView prepared = prepare(document, unwatched);
    for (Step step = 0; prepared.steps_are_users() && step <= prepared.last(); ++step) {
        prepared.view_state.step = step;
        fuzz::require(!caption_of(prepared).empty(), "every step has a caption");
        draw_pane(prepared, 1, {document.scene.map.bounds()});
    }
    const auto again = fuzz::probe(scene_file_text(document));
    fuzz::require(again && again->document == document, "what opens can be saved and opens the same");
    return 0;
}
