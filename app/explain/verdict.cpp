#include "explain/verdict.hpp"

#include "compare/paths.hpp"
#include "support/problem.hpp"

#include <algorithm>
#include <span>
#include <tuple>
#include <utility>

namespace fovscope {
namespace {

using Walls = std::vector<Cell>;

/// No line from the origin's cell to the target's touches a cell whose centre is further than this from theirs.
constexpr double sight_band = 1.5;

/// Up to this reach a run on an open map is so quick that a fence would save nothing.
constexpr int quick_reach = 48;

/// Asks the algorithm whether some walls, on a map that is otherwise open, hide the target.
class BareMap {
public:
    BareMap(const Map& map, const fov::Query& query, Cell target, const Progress& progress)
        : map_(map), query_(query), target_(target), progress_(progress), bare_(map.width(), map.height()) {
        bare_.set_opaque(target, map.opaque(target));
        bare_.set_opaque(query.origin, map.opaque(query.origin));
    }

    bool hidden_by(std::span<const Cell> walls) {
        progress_.check();
        paint(walls, true);
        const bool hidden = !sees(bare_, query_, target_);
        paint(walls, false);
        return hidden;
    }

    /// Looks among the walls on the line of sight and then, if `widen`, ever further from it.
    std::optional<Walls> hiding_walls(bool widen) {
        const double everything = 2.0 * std::max(map_.width(), map_.height());
        for (double band = sight_band; band == sight_band || (widen && band < 4 * everything); band *= 4) {
            const Walls walls = walls_within(band);
            // The nearest walls that suffice, to within a factor of two.
            for (std::size_t count = 1; count < 2 * walls.size(); count *= 2) {
                if (const auto nearest = std::span(walls).first(std::min(count, walls.size())); hidden_by(nearest)) {
                    return reduced({nearest.begin(), nearest.end()});
                }
            }
        }
        return std::nullopt;
    }

    /// Drops walls, the furthest first, while the rest hide the target. Bisection alone would not do: under a
    /// shortcut, taking a wall away can hide a cell as well as show it.
    Walls reduced(Walls walls) {
        for (std::size_t run = std::max<std::size_t>(walls.size() / 2, 1);; run = std::max<std::size_t>(run / 2, 1)) {
            const std::size_t before = walls.size();
            for (std::size_t end = before; end > 0; end -= std::min(run, end)) {
                Walls rest = walls;
                rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(end - std::min(run, end)),
                           rest.begin() + static_cast<std::ptrdiff_t>(end));
                if (!rest.empty() && hidden_by(rest)) {
                    walls = std::move(rest);
                }
            }
            if (run == 1 && walls.size() == before) {
                return walls;
            }
        }
    }

    /// Builds a wall all round the line of sight, a little way off, so that a run no longer floods the open map.
    void fence() {
        each_cell_between(sight_band + 2, sight_band + 4, [this](Cell cell) { bare_.set_opaque(cell, true); });
    }

private:
    void paint(std::span<const Cell> walls, bool opaque) {
        for (const Cell wall : walls) {
            bare_.set_opaque(wall, opaque);
        }
    }

    /// Visits the cells whose distance from the line of sight is `least` to `most`.
    template <class Visit> void each_cell_between(double least, double most, Visit visit) const {
        const Cell line = target_ - query_.origin;
        const double length = length_squared(line);
        const int margin = static_cast<int>(most) + 1;
        const int first_y = std::max(std::min(target_.y, query_.origin.y) - margin, 0);
        const int last_y = std::min(std::max(target_.y, query_.origin.y) + margin, map_.height() - 1);
        const int first_x = std::max(std::min(target_.x, query_.origin.x) - margin, 0);
        const int last_x = std::min(std::max(target_.x, query_.origin.x) + margin, map_.width() - 1);
        visit_cells({{first_x, first_y}, {last_x, last_y}}, progress_, [&](Cell cell) {
            const Cell offset = cell - query_.origin;
            const double along = std::clamp((offset.x * line.x + offset.y * line.y) / length, 0.0, 1.0);
            const double dx = offset.x - along * line.x;
            const double dy = offset.y - along * line.y;
            if (const double squared = dx * dx + dy * dy; squared >= least * least && squared <= most * most) {
                visit(cell);
            }
        });
    }

    [[nodiscard]] Walls walls_within(double band) const {
        Walls walls;
        each_cell_between(0, band, [&](Cell cell) {
            if (map_.opaque(cell) && cell != target_ && cell != query_.origin) {
                walls.push_back(cell);
            }
        });
        std::sort(walls.begin(), walls.end(), [origin = query_.origin](Cell a, Cell b) {
            return std::tuple(length_squared(a - origin), a.y, a.x) < std::tuple(length_squared(b - origin), b.y, b.x);
        });
        return walls;
    }

    const Map& map_;
    const fov::Query& query_;
    Cell target_;
    const Progress& progress_;
    Map bare_;
};

Walls shading_walls(const Map& map, const fov::Query& query, Cell cell, const Progress& progress) {
    BareMap bare(map, query, cell, progress);
    // The fence may change the answer, most of all under a shortcut, so what it suggests is checked without it.
    const bool quick = reach_of(map, query.radius) <= quick_reach;
    for (const fov::Query& variant : quick ? std::vector<fov::Query>{} : setting_variants(query)) {
        BareMap fenced(map, variant, cell, progress);
        fenced.fence();
        if (const auto walls = fenced.hiding_walls(false); walls && bare.hidden_by(*walls)) {
            return bare.reduced(*walls);
        }
    }
    return bare.hiding_walls(true).value_or(Walls{});
}

/// The answer of `sees`, found one light at a time so that it can be stopped. A cell is seen with many lights exactly
/// when it is seen with one of them, and a light is scanned only as far as the cell.
bool sees_light_by_light(const Map& map, fov::Query query, Cell cell, const Progress& progress) {
    progress.check();
    const bool lit = fov::uses_lights(query);
    const std::vector<fov::Light> lights = std::exchange(query.lights, {});
    const bool in_sight = sees(map, query, cell);
    if (!in_sight || !lit) {
        return in_sight;
    }
    fov::Query from_light = query;
    from_light.arc.reset();
    from_light.light_walls = true;
    return std::any_of(lights.begin(), lights.end(), [&](const fov::Light& light) {
        progress.check();
        from_light.origin = light.cell;
        from_light.radius = light.radius;
        query.lights = {light};
        return sees(map, from_light, cell) && sees(map, query, cell);
    });
}

std::optional<SettingValue> change_that_flips(const Scene& scene, Cell cell, bool visible, const Progress& progress) {
    std::vector<SettingValue> changes = single_changes(scene.query);
    std::erase_if(changes, [visible](const SettingValue& change) { return visible && !change.setting->copied_fault; });
    for (const SettingValue& change : changes) {
        if (sees_light_by_light(scene.map, change.applied_to(scene.query), cell, progress) != visible) {
            return change;
        }
    }
    return std::nullopt;
}

/// A sealed gap between two of the walls that hide the cell, if the cell shows past those walls without sealing.
std::optional<SealedGap> gap_that_hides(const Scene& scene, Cell cell, const Walls& walls) {
    for (const Cell wall : scene.query.sealed ? walls : Walls{}) {
        for (const Cell behind : {wall + Cell{1, 0}, wall - Cell{1, 0}}) {
            const auto gap = fov::gap_before(scene.map.grid(), scene.query.origin, behind);
            if (gap && gap->row_wall == wall && std::count(walls.begin(), walls.end(), gap->column_wall) > 0) {
                Scene unsealed = with_only_walls(scene, walls, cell);
                unsealed.query.sealed = false;
                return sees(unsealed.map, unsealed.query, cell) ? std::optional(SealedGap{behind, *gap}) : std::nullopt;
            }
        }
    }
    return std::nullopt;
}

Cause cause_in_the_dark(const Scene& scene, const fov::Visibility& seen, Cell cell) {
    if (scene.map.opaque(cell) && !scene.query.light_walls) {
        return Cause::walls_unlit;
    }
    for (std::size_t light = 0; light < scene.query.lights.size(); ++light) {
        if (seen.lit_by(cell, light)) {
            return Cause::lit_from_behind;
        }
    }
    return Cause::unlit;
}

} // namespace

Scene with_only_walls(const Scene& scene, std::span<const Cell> walls, Cell cell) {
    Scene bare{Map(scene.map.width(), scene.map.height()), scene.query};
    for (const Cell wall : walls) {
        bare.map.set_opaque(wall, true);
    }
    bare.map.set_opaque(cell, scene.map.opaque(cell));
    bare.map.set_opaque(scene.query.origin, scene.map.opaque(scene.query.origin));
    bare.query.lights.clear();
    bare.query.light_walls = true;
    return bare;
}

Verdict judge(const Scene& scene, const fov::Visibility& seen, Cell cell, const Progress& progress,
              std::span<const Cell> walls_met) {
    const Map& map = scene.map;
    if (!map.contains(cell)) {
        refuse("cell {},{} is off the {}x{} map: x must be 0 to {} and y 0 to {}", cell.x, cell.y, map.width(),
               map.height(), map.width() - 1, map.height() - 1);
    }
    if (cell == scene.query.origin) {
        return {Cause::origin};
    }
    if (seen.contains(cell)) {
        return {Cause::visible, {}, change_that_flips(scene, cell, true, progress)};
    }
    if (!fov::in_range(scene.query, cell)) {
        return {Cause::out_of_range};
    }
    fov::Query sight = scene.query;
    sight.light_walls = true;
    sight.lights.clear();
    // An arc that narrows the light can reach a cell whose centre it misses, and then it is walls that hide it.
    if (!fov::in_arc(sight, cell) && BareMap(map, sight, cell, progress).hidden_by({})) {
        return {Cause::outside_arc};
    }
    if (const auto gap = sight.sealed ? fov::gap_before(map.grid(), sight.origin, cell) : std::nullopt) {
        return {Cause::sealed_cell, {gap->row_wall, gap->column_wall}, {}, SealedGap{cell, *gap}};
    }
    const std::optional<SettingValue> remedy = change_that_flips(scene, cell, false, progress);
    if (sight != scene.query && sees(map, sight, cell)) {
        return {cause_in_the_dark(scene, seen, cell), {}, remedy};
    }
    if (BareMap(map, sight, cell, progress).hidden_by({})) {
        return {Cause::never_reached, {}, remedy};
    }
    const bool lost = remedy && remedy->value == 0 && remedy->setting->default_value() == 1;
    const Map met = with_only_walls(scene, walls_met, cell).map;
    const Walls walls = shading_walls(sees(met, sight, cell) ? map : met, sight, cell, progress);
    return {lost ? Cause::lost_to_option : Cause::shaded, walls, remedy, gap_that_hides(scene, cell, walls)};
}

} // namespace fovscope
