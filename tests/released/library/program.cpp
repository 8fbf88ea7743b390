// Uses every public name of fovlib 1.0.0. It must keep compiling unchanged, and print program.txt.
#include "printing.hpp"

#include <fov/error.hpp>
#include <fov/fov.hpp>
#include <fov/grid.hpp>
#include <fov/memory.hpp>
#include <fov/query.hpp>
#include <fov/visibility.hpp>

#include <array>
#include <iostream>
#include <string>
#include <utility>

namespace {

using namespace printing;
using fov::Algorithm;
using std::cout;

constexpr std::array released_algorithms{Algorithm::spiral,   Algorithm::permissive, Algorithm::strict,
                                         Algorithm::raycast,  Algorithm::bucket,     Algorithm::shadowcast,
                                         Algorithm::symmetric};

void values() {
    constexpr fov::Cell cell = fov::Cell{1, 2} + fov::Cell{.x = 4, .y = 6} - fov::Cell{1, 1};
    const fov::Grid grid = cave();
    print("cell", cell, cell == fov::Cell{4, 7}, fov::Cell{});
    print("grid", fov::Grid::max_side, grid.contains({12, 8}), grid.contains({13, 8}), grid.opaque({4, 0}),
          grid.opaque({0, 0}), grid.opaque({-1, 0}), grid == cave(), grid == fov::Grid(13, 9));
    print("slope", fov::Slope{}, fov::Slope{1, 2} == fov::Slope{2, 4}, fov::Slope{1, 3} < fov::Slope{1, 2});
    print("geometry", fov::Direction{1, 0} == fov::Direction{2, 0}, fov::Beam{} == fov::Beam{{1, 0}, {0, 1}},
          fov::Corner{1, 2} == fov::Corner{1, 2}, fov::Line{} == fov::Line{{0, 0}, {0, 0}});
    print("shapes", fov::Shape::circle, fov::Shape::square, fov::Shape::diamond);
    print("rules", fov::Rule::range, fov::Rule::arc, fov::Rule::light_walls);
    print("intrusions", fov::Intrusion::outside, fov::Intrusion::open, fov::Intrusion::blocks, fov::Intrusion::bumps,
          fov::Intrusion::between);
    print("endings", fov::Ending::wall, fov::Ending::map_edge, fov::Ending::range, fov::Ending::source_corner);
    print("sights", fov::Sight::unseen, fov::Sight::newly_seen, fov::Sight::still_seen, fov::Sight::no_longer_seen);
}

void queries() {
    const fov::Query plain;
    print("defaults", plain.origin, plain.algorithm, plain.radius == fov::unlimited, plain.shape, plain.arc.has_value(),
          plain.light_walls, plain.options.corner_touchup, plain.options.wall_hack, plain.options.skip,
          plain.lights.empty(), fov::Arc{} == fov::Arc{0, 360}, fov::Light{} == fov::Light{{0, 0}, 0, 0xffffff});
    const fov::Query in_order{{6, 4},
                              Algorithm::bucket,
                              3.5,
                              fov::Shape::diamond,
                              fov::Arc{315, 90},
                              false,
                              {false, true, false},
                              {{{1, 2}, 4, 0xffa040}}};
    const fov::Query by_name{.origin = {6, 4},
                             .algorithm = Algorithm::bucket,
                             .radius = 3.5,
                             .shape = fov::Shape::diamond,
                             .arc = fov::Arc{.from = 315, .to = 90},
                             .light_walls = false,
                             .options = {.corner_touchup = false, .wall_hack = true, .skip = false},
                             .lights = {{.cell = {1, 2}, .radius = 4, .colour = 0xffa040}}};
    print("equal", in_order == by_name, in_order == plain, in_order.options == fov::Options{});
    print("range and arc", fov::in_range(by_name, {8, 3}), fov::in_range(by_name, {8, 2}), fov::in_arc(by_name, {8, 6}),
          fov::in_arc(by_name, {5, 0}), fov::reach(cave(), 3.5), fov::reach(cave(), fov::unlimited));

    const std::array<fov::OptionInfo, 3> options{{{"corner_touchup", "", &fov::Options::corner_touchup},
                                                  {"wall_hack", "", &fov::Options::wall_hack},
                                                  {.name = "skip", .title = "", .value = &fov::Options::skip}}};
    const fov::AlgorithmInfo own{Algorithm::strict, "name", "title", "author", options, 9, true};
    print("own row", own.algorithm, own.max_reach, own.uses_lights);
    const std::span<const fov::AlgorithmInfo> all = fov::algorithms();
    for (const Algorithm algorithm : released_algorithms) {
        const fov::AlgorithmInfo& row = fov::info(algorithm);
        cout << row.name << ", " << row.title << ", " << row.author;
        print("", row.algorithm, row.max_reach, row.uses_lights, &row == &all[static_cast<std::size_t>(algorithm)]);
        for (const fov::OptionInfo& option : row.options) {
            for (const fov::OptionInfo& known : options) {
                if (const auto member = option.value; member == known.value) {
                    cout << "  " << option.name << ", " << option.title;
                    print("", option.name == known.name, by_name.options.*member);
                }
            }
        }
    }
}

void errors() {
    const auto refused = [](auto action) {
        try {
            action();
            cout << "accepted\n";
        } catch (const fov::Error& error) {
            const std::runtime_error& base = error;
            cout << "error: " << base.what() << '\n';
        }
    };
    refused([] { throw fov::Error("a user's own"); });
    refused([] { return fov::Grid(0, 5); });
    refused([] { cave().set_opaque({13, 0}, true); });
    refused([] { fov::validate(cave(), {{12, 8}}); });
    refused([] { fov::validate(cave(), {{12, 9}}); });
    refused([] { fov::validate(cave(), {.radius = -1}); });
    refused([] { fov::validate(cave(), {.arc = fov::Arc{0, fov::unlimited}}); });
    refused([] { fov::validate(cave(), {.algorithm = Algorithm::bucket, .lights = {{{20, 0}, 1}}}); });
    refused([] { fov::validate(cave(), {.algorithm = Algorithm::spiral, .lights = {{{20, 0}, 1}}}); });
    refused([] { fov::validate(fov::Grid(9000, 1), {.algorithm = Algorithm::bucket}); });
    refused([] { return fov::line_of_sight(cave(), {0, 0}, {0, 9}); });
}

void traces() {
    for (const Algorithm algorithm : released_algorithms) {
        cout << fov::info(algorithm).name << '\n';
        run("whole map", {{6, 4}, algorithm});
        run("from a wall at the edge", {{0, 5}, algorithm});
        run("circle", {{5, 5}, algorithm, 4.5});
        run("diamond and arc", {{6, 3}, algorithm, 5, fov::Shape::diamond, fov::Arc{300, 100}});
        run("square, wide arc, unlit walls", {{6, 4}, algorithm, 3, fov::Shape::square, fov::Arc{10, 350}, false});
        run("options off", {.origin = {6, 5}, .algorithm = algorithm, .options = {false, false, false}});
        run("lights", {.origin = {6, 4}, .algorithm = algorithm, .lights = {{{6, 4}, 1.5}, {{10, 3}, 3}, {{2, 7}, 3}}});
    }
}

void print_event(const fov::Event& event) {
    cout << event.index() << ' ' << text(event) << '\n';
}

void sinks() {
    const fov::EventSink sink(print_event);
    std::apply([&](const auto&... samples) { (sink(samples), ...); }, released::events);
    const bool clear = fov::line_of_sight(cave(), {6, 4}, {9, 2}, &print_event);
    print("line of sight", clear, fov::line_of_sight(cave(), {6, 4}, {8, 4}));
}

void results() {
    static_assert(std::forward_iterator<fov::Visibility::Iterator>);
    static_assert(std::is_nothrow_move_constructible_v<fov::Visibility>);
    const fov::Query lit{.origin = {6, 4}, .algorithm = Algorithm::bucket, .lights = {{{6, 4}, 1}, {{9, 3}, 1}}};
    fov::Visibility seen;
    int polls = 0;
    fov::compute_polling(cave(), lit, seen, [&polls] { ++polls; });
    fov::Visibility copy(seen);
    fov::Visibility moved(std::move(copy));
    copy = moved;
    moved = std::move(copy);
    print("lights", polls, moved == seen, moved.contains({9, 3}), moved.lit_by({9, 3}, 0), moved.lit_by({9, 3}, 1));
    cout << "cells:";
    for (fov::Visibility::Iterator at = seen.begin(); at != seen.end();) {
        cout << ' ' << text(*at++);
    }
    print("\nsecond", *++seen.begin());

    fov::Memory memory(cave());
    for (const fov::Cell origin : {fov::Cell{0, 0}, fov::Cell{1, 0}}) {
        fov::compute(cave(), {origin, Algorithm::symmetric, 1}, seen);
        memory.update(seen);
        const std::span<const fov::Cell> changed = memory.changed();
        for (const fov::Cell cell : changed) {
            print("changed", cell, memory.sight(cell), memory.discovered(cell));
        }
    }
    print("remembered", memory.sight({0, 0}), memory.sight({5, 5}), memory.discovered({5, 5}));
}

} // namespace

int main() try {
    values();
    queries();
    errors();
    results();
    sinks();
    traces();
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
