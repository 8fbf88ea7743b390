// With untraced.cpp it calls all that the library exports to C++, and needs neither exceptions nor RTTI.
#include "expect.h"

// The standard headers come first, since not all of them can bear what <windows.h> defines. fovlib's must.
#include <algorithm>
#include <array>
#include <bit>
#include <functional>
#include <iterator>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <variant>
#include <vector>

#define near
#define far
#define small char
#define min(a, b) a_macro_of_windows
#define max(a, b) a_macro_of_windows

#include <fov/fov.h>
#include <fov/fov.hpp>
#include <fov/line.hpp>

void play_a_turn();

namespace {

void stop_each_algorithm() {
    const fov::Grid grid(9, 9);
    fov::Visibility seen;
    for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
        const fov::Query query{.origin = {4, 4}, .algorithm = algorithm.algorithm};
        int reveals = 0;
        fov::compute(grid, query, seen, [&reveals](const fov::Event& event) {
            reveals += std::holds_alternative<fov::event::Reveal>(event) ? 1 : 0;
            return reveals == 5 ? fov::Flow::stop : fov::Flow::go_on;
        });
        EXPECT(reveals == 5 && seen.count() == 5);
        fov::compute_polling(grid, query, seen, [] {});
        EXPECT(seen.count() == 81);
    }
}

void ask_about_walls() {
    fov::Grid grid(3, 3);
    grid.set_opaque({1, 0}, true);
    grid.set_opaque({0, 1}, true);
    EXPECT(fov::gap_before(grid, {0, 0}, {1, 1}) && fov::with_plugs(grid, {0, 0}).opaque({1, 1}));
    EXPECT(fov::faces(grid, {1, 0}, {0, 0}).count == 1 && !fov::shared_face(grid, {1, 0}, {0, 0}, {2, 0}));
    EXPECT(!fov::uses_lights({}) && !fov::line_of_sight(grid, {0, 0}, {2, 0}, [](const fov::Event& /*step*/) {}));
    EXPECT(fov::BresenhamLine({0, 0}, {2, 0}).first_wall(grid));
}

} // namespace

int main(int argc, char** /*argv*/) {
    play_a_turn();
    stop_each_algorithm();
    ask_about_walls();
    if (argc > 1) {
        fov::validate(fov::Grid(3, 3), {.origin = {9, 9}});
    }
}
