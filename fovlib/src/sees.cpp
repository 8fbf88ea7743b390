// Whether one cell is visible. The range, the arc and sealing often settle that without a scan. Otherwise the algorithm
// runs on the smallest part of the map that gives the same answer.
#include "definition.hpp"
#include "sealing.hpp"

namespace fov {
namespace detail {
namespace {

/// Whether the target is in the field from `source`, walls included, by the query's algorithm, shape and sealing.
bool in_field(const Grid& grid, const Query& query, Cell source, double radius, std::optional<Arc> arc, Cell target,
              Visibility& scratch) {
    if (target == source) {
        return true;
    }
    const Cell offset = target - source;
    const int steps = std::max(std::abs(offset.x), std::abs(offset.y));
    const bool may_be_in_range =
        query.options.touchup_past_range ? steps <= reach(grid, radius) : Range(radius, query.shape).contains(offset);
    if (!may_be_in_range || (query.sealed && gap_before(grid, source, target))) {
        return false;
    }
    // Only spiral scans differently with an arc. The other algorithms just clip their result to it.
    if (query.algorithm != Algorithm::spiral) {
        if (!Cone(arc).contains({offset.x, offset.y})) {
            return false;
        }
        arc.reset();
    }
    const Definition& algorithm = definition_of(query.algorithm);
    Query part{source, query.algorithm, radius, query.shape, arc, true, query.options};
    if (!algorithm.info.depends_on_extent && Range(radius, query.shape).contains(offset)) {
        part.radius = steps;
        part.shape = Shape::square;
    }
    std::optional<Sealing> sealing;
    if (query.sealed) {
        sealing.emplace(grid, Access::workspace(scratch));
    }
    Scan scan(sealing ? sealing->map() : grid, part, scratch);
    scan.target = target;
    scan.cells.insert(source);
    if (sealing) {
        sealing->begin(scan, false);
    }
    algorithm.untraced(scan);
    return scan.cells.contains(target);
}

} // namespace
} // namespace detail

bool by_name::sees(const Grid& grid, const Query& query, Cell target) {
    thread_local Visibility scratch;
    validate(grid, query);
    if (target == query.origin) {
        return true;
    }
    const bool wall = grid.opaque(target);
    if (!grid.contains(target) || (wall && !query.light_walls) ||
        !detail::in_field(grid, query, query.origin, query.radius, query.arc, target, scratch)) {
        return false;
    }
    if (!uses_lights(query)) {
        return true;
    }
    // Under bucket's own rule, a wall depends on the cells before it too.
    if (wall && !query.lighting) {
        compute(grid, query, scratch);
        return scratch.contains(target);
    }
    return std::any_of(query.lights.begin(), query.lights.end(), [&](const Light& light) {
        return (!wall || light.cell == target || shared_face(grid, target, query.origin, light.cell)) &&
               detail::in_field(grid, query, light.cell, light.radius, std::nullopt, target, scratch);
    });
}

} // namespace fov
