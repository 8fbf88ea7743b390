#include "hunt/fault_check.hpp"

#include "compare/one_way.hpp"
#include "compare/paths.hpp"
#include "support/text.hpp"

namespace fovscope {

FaultCheck::FaultCheck(const HuntRequest& request, FovUnderTest& tested, SideNames names,
                       std::function<void()> before_run)
    : request_(request), tested_(tested), names_(std::move(names)), before_run_(std::move(before_run)) {}

const Property* FaultCheck::property() const {
    const auto* const* property = std::get_if<const Property*>(&request_.goal);
    return property != nullptr ? *property : nullptr;
}

constexpr std::size_t most_remembered = 1000;

// The results on the latest map are kept, so that n runs answer for all n² pairs of its cells.
CellSet FaultCheck::compute(const Scene& scene) {
    if (scene.map != remembered_map_ || remembered_.size() == most_remembered) {
        remembered_map_ = scene.map;
        remembered_.clear();
    }
    for (const auto& [asked, result] : remembered_) {
        if (asked == scene.query) {
            return result;
        }
    }
    before_run_();
    try {
        return remembered_.emplace_back(scene.query, tested_.compute(scene)).second;
    } catch (const FovFailure& failure) {
        throw FailedOn(failure, scene);
    }
}

// On a map with more cells than results are kept, the tested code's own answer for one cell is the cheaper.
bool FaultCheck::sees(const Map& map, const fov::Query& query, Cell cell) {
    if (CellBox::of(map).area() <= most_remembered) {
        return FovUnderTest::sees(map, query, cell);
    }
    before_run_();
    try {
        return tested_.sees(map, query, cell);
    } catch (const FovFailure& failure) {
        throw FailedOn(failure, {map, query});
    }
}

std::optional<Counterexample> FaultCheck::differs(const Scene& scene, std::optional<Cell> at) {
    fov::Query other = std::get<fov::Query>(request_.goal);
    other.origin = scene.query.origin;
    if (!other.lights.empty()) { // Shrinking moves and removes lights.
        other.lights = scene.query.lights;
    }
    const CellSet first = compute(scene);
    const fov::Visibility second = visible_cells(scene.map, other);
    std::optional<Cell> nearest;
    for_each_cell(scene.map, [&](Cell cell) {
        if (first.contains(cell) != second.contains(cell) && at.value_or(cell) == cell &&
            (!nearest || length_squared(cell - other.origin) < length_squared(*nearest - other.origin))) {
            nearest = cell;
        }
    });
    if (!nearest) {
        return std::nullopt;
    }
    const Violation violation{fmt::format("from {}, only {} sees the {} at {}", other.origin,
                                          first.contains(*nearest) ? names_.tested : names_.other,
                                          scene.map.opaque(*nearest) ? "wall" : "floor", *nearest),
                              *nearest};
    return Counterexample{scene, violation, true, first};
}

std::optional<Counterexample> FaultCheck::from_origin(const Scene& scene) {
    if (scene.map.opaque(scene.query.origin)) {
        return std::nullopt;
    }
    if (property() == nullptr) {
        return differs(scene);
    }
    if (property()->map_kind == MapKind::closed_rooms && !is_in_closed_room(scene)) {
        return std::nullopt;
    }
    const std::optional<Violation> violation = property()->check(scene, *this, unwatched_).violation;
    if (!violation) {
        return std::nullopt;
    }
    return Counterexample{scene, *violation, true, compute(scene)};
}

std::optional<Counterexample> FaultCheck::from_anywhere(const Scene& scene) {
    std::optional<Counterexample> found = from_origin(scene);
    Scene moved = scene;
    find_cell(CellBox::of(scene.map), unwatched_, [&](Cell cell) {
        moved.query.origin = cell;
        return found || (found = from_origin(moved));
    });
    return found;
}

std::optional<Counterexample> FaultCheck::both_ways(const Scene& scene, Cell cell) {
    const Map& map = scene.map;
    const fov::Query& query = scene.query;
    if (map.opaque(query.origin) || map.opaque(cell)) {
        return std::nullopt;
    }
    const bool forwards = sees(map, query, cell);
    if (forwards == sees(map, looking_back(query, cell), query.origin)) {
        return std::nullopt;
    }
    return Counterexample{scene, one_way_violation(query.origin, cell, forwards), true, compute(scene)};
}

std::optional<Counterexample> FaultCheck::fails(const Scene& scene, FovFailure::Kind kind) {
    try {
        if (!scene.map.opaque(scene.query.origin)) {
            compute(scene);
        }
    } catch (const FovFailure& failure) {
        if (failure.kind == kind) {
            return Counterexample{scene, {failure.what(), scene.query.origin}};
        }
    }
    return std::nullopt;
}

} // namespace fovscope
