// What must hold for any bytes at all: they open as a sound scene, or they are refused with a Problem.
#pragma once

#include "formats/import.hpp"

#include <cstdint>
#include <cstdio>
#include <cstdlib>

namespace fovscope::fuzz {

inline void require(bool holds, const char* what) {
    if (!holds) {
        std::fprintf(stderr, "it does not hold that %s\n", what);
        std::abort();
    }
}

inline std::string_view as_bytes(const std::uint8_t* data, std::size_t size) {
    return {reinterpret_cast<const char*>(data), size};
}

inline std::optional<Imported> probe(std::string_view bytes, const ImportOptions& options = {}) {
    std::optional<Imported> imported;
    try {
        imported = import_bytes(bytes, {"input"}, options);
    } catch (const Problem& problem) {
        const std::string_view message = problem.what();
        require(message.starts_with("input: ") && message.find('\n') == std::string_view::npos,
                "a refusal is one line that names the file");
        return std::nullopt;
    }
    const Scene& scene = imported->document.scene;
    require(scene.map.width() <= max_map_side && scene.map.height() <= max_map_side, "the map is within the limit");
    check_placement(scene);
    return imported;
}

} // namespace fovscope::fuzz
