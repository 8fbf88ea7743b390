// The printouts of other programs, laid on a small map.
#include "compare/pasted_result.hpp"
#include "fuzz/probe.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace fovscope;
    static const Scene scene = import_bytes("#...\n.@#.\n....\n", {"map"}, {}).document.scene;
    const std::string_view text = fuzz::as_bytes(data, size);
    const auto origin = origin_of_result(text, scene.map);
    fuzz::require(!origin || scene.map.contains(*origin), "its origin is on the map");
    try {
        read_result(text, scene, "input");
    } catch (const Problem& problem) {
        fuzz::require(std::string_view(problem.what()).starts_with("input"), "a refusal names the file");
    }
    return 0;
}
