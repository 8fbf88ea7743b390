// Settings that see what another program sees, its faults included.
#pragma once

#include <fov/query.hpp>

namespace fov {

struct Preset {
    std::string_view name;    ///< such as "libtcod-basic"
    std::string_view program; ///< "libtcod" or "rot.js"
    std::string_view mode;    ///< as that program spells it, such as "FOV_BASIC"
    Algorithm algorithm;
    Shape shape;
    Options options{};
    bool zero_is_unlimited = false; ///< what a radius of 0 means to that program

    /// Sets the query's algorithm, shape and options. Its radius is taken as the one that the game passes.
    FOV_API void apply(Query& query) const;

    /// Whether the query has this algorithm and shape, and these values of the algorithm's settings.
    [[nodiscard]] FOV_API bool matches(const Query& query) const;
};

[[nodiscard]] FOV_API std::span<const Preset> presets();

/// Null if there is none of that name.
[[nodiscard]] FOV_API const Preset* find_preset(std::string_view name);

} // namespace fov
