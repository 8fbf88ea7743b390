#include "scene/regions.hpp"

#include "scene/edits.hpp"

#include <cmath>
#include <numbers>

namespace fovscope {
namespace {

/// Appends the monsters or lights that land on the map, at their new cells.
template <class Thing>
void add_moved(const std::vector<Thing>& from, const Rearrangement& to, const Map& map, std::size_t most,
               std::vector<Thing>& things) {
    for (Thing thing : from) {
        thing.cell = to(thing.cell);
        if (map.contains(thing.cell) && things.size() < most) {
            things.push_back(std::move(thing));
        }
    }
}

/// Copies the part of `from` that lands on `onto`. Only `box` of it can.
void copy_onto(const Scene& from, CellBox box, const Rearrangement& to, Scene& onto) {
    for (int y = std::max(box.first.y, 0); y <= std::min(box.last.y, from.map.height() - 1); ++y) {
        for (int x = std::max(box.first.x, 0); x <= std::min(box.last.x, from.map.width() - 1); ++x) {
            const SymbolRule* rule = from.map.symbol_at({x, y});
            onto.map.paint(to({x, y}), rule != nullptr ? onto.map.paint_for(*rule) : Paint{from.map.opaque({x, y})});
        }
    }
    add_moved(from.monsters, to, onto.map, Monster::max_count, onto.monsters);
    add_moved(from.query.lights, to, onto.map, max_lights, onto.query.lights);
}

/// The box of the old map that fills the new one.
CellBox source_of(const Rearrangement& to) {
    const auto back = [&to](Cell place) {
        const Cell moved = place - to.offset;
        return Cell{to.x_step.x * moved.x + to.x_step.y * moved.y, to.y_step.x * moved.x + to.y_step.y * moved.y};
    };
    return CellBox::between(back({0, 0}), back(to.size - Cell{1, 1}));
}

fov::Arc turned(fov::Arc arc, const Rearrangement& to) {
    const double east =
        std::round(std::atan2(-to.x_step.y, to.x_step.x) * 180 / std::numbers::pi); // the angle that east is turned to
    const bool mirrors = to.x_step.x * to.y_step.y - to.x_step.y * to.y_step.x < 0;
    arc = mirrors ? fov::Arc{east - arc.to, east - arc.from} : fov::Arc{east + arc.from, east + arc.to};
    const double turns = to.x_step == Cell{1, 0} && !mirrors ? 0 : 360 * std::floor(arc.from / 360);
    return {arc.from - turns, arc.to - turns};
}

} // namespace

Rearrangement Rearrangement::turning(Turn turn, Cell size) {
    const Cell last = size - Cell{1, 1};
    switch (turn) {
    case Turn::mirror_left_right: return {size, {last.x, 0}, {-1, 0}, {0, 1}};
    case Turn::mirror_top_bottom: return {size, {0, last.y}, {1, 0}, {0, -1}};
    case Turn::clockwise: return {{size.y, size.x}, {last.y, 0}, {0, 1}, {-1, 0}};
    case Turn::anticlockwise: return {{size.y, size.x}, {0, last.x}, {0, -1}, {1, 0}};
    }
    return {size};
}

Scene rearranged(const Scene& scene, const Rearrangement& to) {
    check_map_size(to.size.x, to.size.y);
    Scene result{Map(to.size.x, to.size.y), scene.query, {}, scene.like};
    result.map.symbols() = scene.map.symbols();
    result.map.symbols().clear();
    result.query.lights.clear();
    copy_onto(scene, source_of(to), to, result);
    result.query.origin = clamped(result.map, to(scene.query.origin));
    if (scene.query.arc) {
        result.query.arc = turned(*scene.query.arc, to);
    }
    return result;
}

ViewState rearranged(ViewState view, const Rearrangement& to) {
    const CellBox map{{0, 0}, to.size - Cell{1, 1}};
    for (Breakpoint& breakpoint : view.breakpoints) {
        if (Cell* cell = std::get_if<Cell>(&breakpoint)) {
            *cell = to(*cell);
        }
    }
    std::erase_if(view.breakpoints, [&map](const Breakpoint& breakpoint) {
        return std::holds_alternative<Cell>(breakpoint) && !map.contains(std::get<Cell>(breakpoint));
    });
    view.explained =
        view.explained && map.contains(to(*view.explained)) ? std::optional(to(*view.explained)) : std::nullopt;
    view.user_steps = {};
    view.annotations = rearranged(std::move(view.annotations), to);
    if (const auto* pasted = std::get_if<CellSet>(&view.comparison)) {
        CellSet moved(to.size.x, to.size.y);
        for (int y = 0; y < pasted->height(); ++y) {
            for (int x = 0; x < pasted->width(); ++x) {
                if (pasted->contains({x, y}) && map.contains(to({x, y}))) {
                    moved.insert(to({x, y}));
                }
            }
        }
        view.comparison = std::move(moved);
    }
    return view;
}

Region region_of(const Scene& scene, CellBox box) {
    return {rearranged(scene, Rearrangement::framing(box)), box.contains(scene.query.origin)};
}

Region turned(Region region, Turn turn) {
    const Rearrangement to = Rearrangement::turning(turn, region.contents.map.size());
    region.contents = rearranged(region.contents, to);
    region.annotations = rearranged(std::move(region.annotations), to);
    return region;
}

void clear_region(Scene& scene, CellBox box) {
    paint_box(scene.map, box.first, box.last, Paint::floor);
    std::erase_if(scene.monsters, [box](const Monster& monster) { return box.contains(monster.cell); });
    std::erase_if(scene.query.lights, [box](const fov::Light& light) { return box.contains(light.cell); });
}

std::optional<CellBox> put_region(Scene& scene, const Region& region, Cell at) {
    const CellBox whole = CellBox::of(region.contents.map);
    const CellBox covered{at, at + whole.last};
    clear_region(scene, covered);
    copy_onto(region.contents, whole, {{}, at}, scene);
    if (region.has_origin) {
        scene.query.origin = clamped(scene.map, at + region.contents.query.origin);
        scene.query.arc = region.contents.query.arc;
    }
    const CellBox on_map{clamped(scene.map, covered.first), clamped(scene.map, covered.last)};
    return covered.contains(on_map.first) ? std::optional(on_map) : std::nullopt;
}

} // namespace fovscope
