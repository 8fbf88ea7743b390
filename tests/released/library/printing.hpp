// The map that the recorded programs share, and how they print the library's values.
#pragma once

#include "released_events.hpp"

#include <fov/fov.hpp>

#include <array>
#include <iostream>
#include <string>

namespace printing {

inline std::string text(int number) {
    return std::to_string(number);
}
inline std::string text(std::size_t number) {
    return std::to_string(number);
}
inline std::string text(double number) {
    return std::to_string(number);
}
inline std::string text(std::string_view words) {
    return std::string(words);
}
inline std::string text(const char* words) {
    return words == nullptr ? "null" : words;
}
inline std::string text(bool truth) {
    return truth ? "true" : "false";
}
inline std::string text(fov::Cell cell) {
    const auto [x, y] = cell;
    return '(' + text(x) + ',' + text(y) + ')';
}
inline std::string text(fov::Direction direction) {
    return '<' + text(direction.x) + ',' + text(direction.y) + '>';
}
inline std::string text(fov::Corner corner) {
    return '[' + text(corner.x) + ',' + text(corner.y) + ']';
}
inline std::string text(fov::Beam beam) {
    return text(beam.from) + text(beam.to);
}
inline std::string text(fov::Line line) {
    return text(line.near_point) + text(line.far_point);
}
inline std::string text(fov::Slope slope) {
    return text(slope.rise) + '/' + text(slope.run);
}
template <class Enum>
    requires std::is_enum_v<Enum>
std::string text(Enum value) {
    return '#' + text(static_cast<int>(value));
}

/// Empty for a kind that no release has had.
inline std::string text(const fov::Event& event) {
    std::string line;
    const auto describe = [&]<class Kind>(const Kind& /*sample*/) {
        if (const Kind* step = std::get_if<Kind>(&event)) {
            line = Kind::kind;
            step->fields([&](std::string_view name, const auto& value) {
                line.append(" ").append(name).append("=").append(text(value));
            });
        }
    };
    const auto describe_all = [&](const auto&... samples) { (describe(samples), ...); };
    std::apply(describe_all, released::events);
    std::apply(describe_all, released::events_1_1);
    return line;
}

void print(std::string_view title, const auto&... values) {
    std::cout << title << ':';
    ((std::cout << ' ' << text(values)), ...);
    std::cout << '\n';
}

/// Counts the events of a run, and folds their text into one number (FNV-1a).
struct Digest {
    void operator()(const fov::Event& event) {
        ++count;
        for (const char letter : text(event) + '\n') {
            hash = (hash ^ static_cast<unsigned char>(letter)) * 16777619U;
        }
    }

    int count = 0;
    std::uint32_t hash = 2166136261U;
};

inline fov::Grid cave() {
    constexpr std::array rows{"....#........", ".#.......##..", "....#..#.....", "..#.........#", ".......#.#...",
                              "#..#....#....", "...##........", ".......#..##.", ".#...#......."};
    fov::Grid grid(13, 9);
    for (int y = 0; y < grid.height(); ++y) {
        for (int x = 0; x < grid.width(); ++x) {
            grid.set_opaque({x, y}, rows.at(static_cast<std::size_t>(y))[x] == '#');
        }
    }
    return grid;
}

/// Prints the size of the result and a digest of the events.
inline void run(std::string_view title, const fov::Query& query) {
    fov::Visibility untraced;
    fov::Visibility traced;
    Digest digest;
    fov::compute(cave(), query, untraced);
    fov::compute(cave(), query, traced, digest);
    std::cout << "  " << title << ": " << untraced.count() << " cells, " << digest.count << " events, digest "
              << digest.hash << (traced == untraced ? "\n" : ", but the traced result differs\n");
}

} // namespace printing
