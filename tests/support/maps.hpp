// Maps for tests, drawn as text or made from a seed.
#pragma once

#include <fov/fov.hpp>

#include <algorithm>
#include <ostream>
#include <random>
#include <stdexcept>
#include <string>
#include <string_view>

namespace fov {

inline void PrintTo(Cell cell, std::ostream* out) {
    *out << '(' << cell.x << ", " << cell.y << ')';
}

} // namespace fov

namespace fixtures {

/// A picture is rows of equal length split by '/'. The first cell that holds `symbol`.
inline fov::Cell cell_of(std::string_view picture, char symbol) {
    if (picture.find(symbol) == std::string_view::npos) {
        throw std::logic_error("the picture has no such symbol");
    }
    const auto stride = static_cast<int>(std::min(picture.find('/'), picture.size())) + 1;
    const auto at = static_cast<int>(picture.find(symbol));
    return {at % stride, at / stride};
}

/// '#' is a wall, and everything else is floor.
inline fov::Grid grid_of(std::string_view picture) {
    const auto stride = static_cast<int>(std::min(picture.find('/'), picture.size())) + 1;
    const auto length = static_cast<int>(picture.size());
    fov::Grid grid(stride - 1, (length + 1) / stride);
    for (int at = 0; at < length; ++at) {
        if (picture[static_cast<std::size_t>(at)] == '#') {
            grid.set_opaque({at % stride, at / stride}, true);
        }
    }
    return grid;
}

inline int between(std::mt19937& random, int low, int high) {
    return low + static_cast<int>(random() % static_cast<unsigned>(high - low + 1));
}

inline fov::Cell random_cell(std::mt19937& random, const fov::Grid& grid) {
    return {between(random, 0, grid.width() - 1), between(random, 0, grid.height() - 1)};
}

inline fov::Grid random_grid(std::mt19937& random, int width, int height, int wall_percent) {
    fov::Grid grid(width, height);
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            grid.set_opaque({x, y}, between(random, 0, 99) < wall_percent);
        }
    }
    return grid;
}

/// Any size up to `max_side`, from open to crowded.
inline fov::Grid random_grid(std::mt19937& random, int max_side) {
    const int width = between(random, 1, max_side);
    const int height = between(random, 1, max_side);
    return random_grid(random, width, height, between(random, 0, 40));
}

/// Any origin, and now and then a radius, a shape, an arc, unlit walls or a setting off its default.
inline fov::Query random_query(std::mt19937& random, const fov::Grid& grid, fov::Algorithm algorithm) {
    fov::Query query{random_cell(random, grid), algorithm};
    if (between(random, 0, 1) == 0) {
        query.radius = between(random, 0, 2 * std::max(grid.width(), grid.height())) / 2.0;
        query.shape = static_cast<fov::Shape>(between(random, 0, 2));
    }
    if (between(random, 0, 3) == 0) {
        const int unit = between(random, 0, 1) == 0 ? 45 : 1;
        query.arc = fov::Arc{1.0 * unit * between(random, 0, 359 / unit), 1.0 * unit * between(random, 0, 359 / unit)};
    }
    query.light_walls = between(random, 0, 5) != 0;
    for (const fov::SettingInfo& setting : fov::info(algorithm).settings) {
        if (between(random, 0, 2) == 0) {
            const int last = static_cast<int>(setting.values.size()) - 1;
            const int other = last == 1 ? 0 : between(random, 0, last - 1);
            const int value = setting.values[static_cast<std::size_t>(other)];
            setting.set(query.options, value == setting.default_value() ? setting.values.back() : value);
        }
    }
    return query;
}

} // namespace fixtures
