// What people want of a field of view, after Albert Ford and Adam Milazzo, as checks on one scene.
#pragma once

#include "compare/fov_under_test.hpp"
#include "support/progress.hpp"

#include <span>
#include <string>
#include <string_view>

namespace fovscope {

struct Violation {
    std::string sentence{};       ///< starts in lower case and has no full stop
    Cell cell{};                  ///< the cell to look at
    std::optional<Cell> viewer{}; ///< who fails to see `cell`, where that is not the origin
};

enum class PropertyStatus : std::uint8_t { holds, broken, does_not_apply };

struct PropertyResult {
    PropertyStatus status = PropertyStatus::holds;
    std::optional<Violation> violation{}; ///< when broken
    std::string note{};                   ///< why it does not apply, or how far it was checked if not all the way
};

/// The maps that a hunt for a property should try.
enum class MapKind : std::uint8_t { any, closed_rooms };

/// Whether the origin stands in a rectangle of floor with walls all round.
bool is_in_closed_room(const Scene& scene);

struct Property {
    std::string_view name;
    std::string_view title;
    std::string_view definition;
    PropertyResult (*check)(const Scene&, FovUnderTest&, Progress&);
    MapKind map_kind = MapKind::any;
    bool looks_back = false; ///< the check computes the view from every floor cell
};

std::span<const Property> properties();

/// Accepts underscores in place of hyphens. Throws Problem with the names that would be accepted.
const Property& property_named(std::string_view name);

/// Checks the scene's own algorithm from its origin, leaving out the lights. Throws fov::Error as `fov::compute` does.
PropertyResult check_property(const Property& property, const Scene& scene, Progress& progress);

/// The violation of symmetry between the origin and a cell that it does or does not see.
Violation one_way_violation(Cell origin, Cell cell, bool origin_sees);

} // namespace fovscope
