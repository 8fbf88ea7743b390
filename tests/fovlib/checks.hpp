// What the library's tests share.
#pragma once

#include "oracles/oracles.hpp"

#include <fov/presets.hpp>
#include <gtest/gtest.h>

#include <sstream>

namespace checks {

using oracle::all_cells;
using oracle::Cells;

#ifdef FOVSCOPE_SANITIZED
inline constexpr bool sanitized = true;
#else
inline constexpr bool sanitized = false;
#endif

/// The number of rounds for a random test. It is cut to a fifth under sanitizers, which are some ten times slower and
/// find most faults in the first few rounds.
constexpr int rounds(int count) {
    return sanitized ? (count + 4) / 5 : count;
}

inline Cells cells_of(const fov::Visibility& seen) {
    return {seen.begin(), seen.end()};
}

inline Cells seen_from(const fov::Grid& grid, const fov::Query& query) {
    fov::Visibility seen;
    fov::compute(grid, query, seen);
    return cells_of(seen);
}

inline Cells traced_from(const fov::Grid& grid, const fov::Query& query) {
    fov::Visibility seen;
    fov::compute(grid, query, seen, [](const fov::Event& /*event*/) {});
    return cells_of(seen);
}

inline bool sees(const fov::Grid& grid, const fov::Query& query, fov::Cell cell) {
    fov::Visibility seen;
    fov::compute(grid, query, seen);
    return seen.contains(cell);
}

/// The cells of the events of one kind, in order.
template <class Kind> Cells cells_of_events(const fov::Grid& grid, const fov::Query& query) {
    Cells cells;
    fov::Visibility seen;
    fov::compute(grid, query, seen, [&cells](const fov::Event& event) {
        if (const auto* step = std::get_if<Kind>(&event)) {
            cells.push_back(step->cell);
        }
    });
    return cells;
}

/// The map with a space for each cell that is not among `cells`, in the form that `grid_of` reads.
inline std::string picture(const fov::Grid& grid, const Cells& cells, char row_end = '/') {
    const auto stride = static_cast<std::size_t>(grid.width()) + 1;
    std::string text(stride * static_cast<std::size_t>(grid.height()) - 1, ' ');
    for (std::size_t at = stride - 1; at < text.size(); at += stride) {
        text[at] = row_end;
    }
    for (const fov::Cell cell : cells) {
        text.at(static_cast<std::size_t>(cell.y) * stride + static_cast<std::size_t>(cell.x)) =
            grid.opaque(cell) ? '#' : '.';
    }
    return text;
}

inline std::string described(const fov::Query& query) {
    const fov::Arc arc = query.arc.value_or(fov::Arc{});
    std::ostringstream text;
    text << fov::info(query.algorithm).name << " from " << query.origin.x << ',' << query.origin.y << ", radius "
         << query.radius << ", shape " << static_cast<int>(query.shape) << ", arc " << arc.from << ',' << arc.to
         << ", light walls " << query.light_walls << ", sealed " << query.sealed << ", lighting " << query.lighting;
    for (const fov::SettingInfo& setting : fov::info(query.algorithm).settings) {
        text << ", " << setting.name << ' ' << setting.get(query.options);
    }
    for (const fov::Light& light : query.lights) {
        text << ", light " << light.cell.x << ',' << light.cell.y << ',' << light.radius;
    }
    return text.str();
}

/// All that is needed to repeat a case.
inline std::string described(const fov::Grid& grid, const fov::Query& query) {
    return described(query) + '\n' + picture(grid, all_cells(grid), '\n');
}

inline testing::AssertionResult same(const Cells& got, const Cells& wanted, const fov::Grid& grid,
                                     const fov::Query& query) {
    if (got == wanted) {
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << described(grid, query) << "\ngot\n"
                                       << picture(grid, got, '\n') << "\nwanted\n"
                                       << picture(grid, wanted, '\n');
}

/// A random query, more often with an arc, and of the kinds that are easy to get wrong.
inline fov::Query awkward_query(std::mt19937& random, const fov::Grid& grid, fov::Algorithm algorithm) {
    using fixtures::between;
    fov::Query query = fixtures::random_query(random, grid, algorithm);
    const double from = between(random, 0, 1) == 0 ? 45 * between(random, -8, 8) : between(random, -1440, 1440) / 4.0;
    switch (between(random, 0, 11)) {
    case 0: query.arc = {from, from}; break;
    case 1: query.arc = {from, from + 360 - between(random, 0, 80) / 4.0}; break;
    case 2: query.arc = {from, from + between(random, 0, 80) / 4.0}; break;
    case 3: query.arc = {from, from + 180}; break;
    default: break;
    }
    if (between(random, 0, 4) == 0) {
        query.shape = between(random, 0, 1) == 0 ? fov::Shape::open_circle : fov::Shape::wide_circle;
    }
    return query;
}

/// An `awkward_query` that sometimes has sealed diagonals, or lighting with up to three lights.
inline fov::Query query_with_passes(std::mt19937& random, const fov::Grid& grid, fov::Algorithm algorithm) {
    using fixtures::between;
    fov::Query query = awkward_query(random, grid, algorithm);
    query.sealed = between(random, 0, 4) == 0;
    query.lighting = between(random, 0, 7) == 0;
    for (int count = query.lighting ? between(random, 0, 3) : 0; count > 0; --count) {
        query.lights.push_back({fixtures::random_cell(random, grid), between(random, 0, 24) / 2.0});
    }
    return query;
}

/// The default options, each setting changed by itself to each of its values, and the options of the algorithm's
/// presets.
inline std::vector<fov::Options> every_setting(fov::Algorithm algorithm) {
    std::vector<fov::Options> all(1);
    const auto add = [&all](const fov::Options& options) {
        if (std::find(all.begin(), all.end(), options) == all.end()) {
            all.push_back(options);
        }
    };
    for (const fov::SettingInfo& setting : fov::info(algorithm).settings) {
        for (const int value : setting.values) {
            fov::Options options;
            setting.set(options, value);
            add(options);
        }
    }
    for (const fov::Preset& preset : fov::presets()) {
        if (preset.algorithm == algorithm) {
            add(preset.options);
        }
    }
    return all;
}

/// The query with its copied faults off, since they may break what the algorithm promises.
inline fov::Query without_faults(fov::Query query) {
    for (const fov::SettingInfo& setting : fov::info(query.algorithm).settings) {
        if (setting.copied_fault) {
            setting.set(query.options, 0);
        }
    }
    return query;
}

inline auto every_algorithm() {
    std::vector<fov::Algorithm> all;
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        all.push_back(info.algorithm);
    }
    return testing::ValuesIn(all);
}

inline std::string algorithm_name(const testing::TestParamInfo<fov::Algorithm>& parameter) {
    return std::string(fov::info(parameter.param).name);
}

} // namespace checks

/// Declares a suite whose TEST_P cases run once for each algorithm.
// NOLINTBEGIN(bugprone-macro-parentheses): the name of a class cannot have them
#define ALGORITHM_SUITE(Name)                                                                                          \
    class Name : public testing::TestWithParam<fov::Algorithm> {};                                                     \
    INSTANTIATE_TEST_SUITE_P(Each, Name, checks::every_algorithm(), checks::algorithm_name)
// NOLINTEND(bugprone-macro-parentheses)
