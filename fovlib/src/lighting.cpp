#include "lighting.hpp"

#include "bit_rows/windows.hpp"

#include <cstdlib>

namespace fov {
namespace detail {
namespace {

struct ShownByLights {
    BitWindow cells;
};

} // namespace

Lighting::Lighting(const Grid& grid, const Query& query, Visibility& seen, const BitWindow& sight)
    : grid_(grid), query_(query), seen_(seen), shown_(Access::workspace(seen).get<ShownByLights>().cells) {
    reset_like(shown_, sight);
    shown_.insert(query.origin);
}

void Lighting::add(std::size_t light) {
    merge_words(shown_, Access::light(seen_, light), [&](Word& shown, Word field, Cell first) {
        const Word walls = walls_from(grid_, first);
        shown |= field & ~walls;
        for (Word untested = field & ~shown; untested != 0; untested &= untested - 1) {
            const int bit = std::countr_zero(untested);
            if (lit_face(first + Cell{bit, 0}, light)) {
                shown |= Word{1} << bit;
            }
        }
    });
}

std::optional<Direction> Lighting::lit_face(Cell wall, std::size_t light) const {
    const Cell lamp = query_.lights[light].cell;
    return lamp == wall ? Direction{} : shared_face(grid_, wall, query_.origin, lamp);
}

std::optional<event::FaceTest> Lighting::test_faces(Cell wall) const {
    std::optional<event::FaceTest> test;
    for (std::size_t light = 0; light < query_.lights.size(); ++light) {
        if (!seen_.lit_by(wall, light)) {
            continue;
        }
        if (const auto face = lit_face(wall, light)) {
            return event::FaceTest{wall, static_cast<int>(light), true, *face};
        }
        if (!test) {
            test = event::FaceTest{wall, static_cast<int>(light), false, {}};
        }
    }
    return test;
}

void Lighting::filter_event(const Event& event, EventSink sink) const {
    const auto* reveal = std::get_if<event::Reveal>(&event);
    if (reveal == nullptr) {
        sink(event);
        return;
    }
    const auto test = grid_.opaque(reveal->cell) ? test_faces(reveal->cell) : std::nullopt;
    if (test) {
        sink(*test);
    }
    if (shown_.contains(reveal->cell)) {
        sink(event);
    } else if (!test) {
        sink(event::NoLight{reveal->cell});
    }
}

void Lighting::drop_unlit(BitWindow& cells) const {
    assert(cells.words.size() == shown_.words.size());
    std::transform(cells.words.begin(), cells.words.end(), shown_.words.begin(), cells.words.begin(), std::bit_and<>());
}

} // namespace detail

bool uses_lights(const Query& query) {
    return !query.lights.empty() && (query.lighting || info(query.algorithm).uses_lights);
}

Faces faces(const Grid& grid, Cell wall, Cell towards) {
    if (wall == towards || !grid.contains(wall) || !grid.contains(towards)) {
        return {};
    }
    const Cell offset = towards - wall;
    const Cell step{std::clamp(offset.x, -1, 1), std::clamp(offset.y, -1, 1)};
    bool horizontal = step.x != 0 && !grid.opaque(wall + Cell{step.x, 0});
    bool vertical = step.y != 0 && !grid.opaque(wall + Cell{0, step.y});
    if (horizontal && vertical && grid.opaque(wall + step)) {
        horizontal = std::abs(offset.x) > std::abs(offset.y);
        vertical = std::abs(offset.y) > std::abs(offset.x);
    }
    if (horizontal && vertical) {
        return {{{{step.x, 0}, {0, step.y}}}, 2};
    }
    return {{{{vertical ? 0 : step.x, horizontal ? 0 : step.y}}}, 1};
}

std::optional<Direction> shared_face(const Grid& grid, Cell wall, Cell a, Cell b) {
    const Faces first = faces(grid, wall, a);
    const Faces second = faces(grid, wall, b);
    const Direction* found = std::find_first_of(first.begin(), first.end(), second.begin(), second.end());
    return found == first.end() ? std::nullopt : std::optional(*found);
}

} // namespace fov
