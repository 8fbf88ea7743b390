// The search for the smallest map on which a field of view breaks a property or differs from another.
#pragma once

#include "hunt/properties.hpp"

#include <chrono>
#include <limits>
#include <stdexcept>
#include <variant>

namespace fovscope {

/// A property to break, or the settings to differ from.
using HuntGoal = std::variant<const Property*, fov::Query>;

struct HuntRequest {
    fov::Query query{}; ///< the settings under test; a search uses neither its origin nor its lights
    HuntGoal goal{};
    std::uint64_t seed = 1;
    std::chrono::duration<double> time_limit{10}; ///< for the search; what it finds is then shrunk
    std::size_t max_maps = std::numeric_limits<std::size_t>::max();

    /// A map to shrink in place of searching, seen from the query's origin. A difference keeps the query's lights.
    std::optional<Map> from{};
    std::optional<Cell> at{}; ///< on that map, the cell that differs or sees one way; else the nearest such
};

struct Counterexample {
    Scene scene{};
    Violation violation{};
    bool smallest = true;          ///< no wall, row or column can go; false if a slow program left no time to make sure
    std::optional<CellSet> seen{}; ///< the tested result on the scene, if there was one
};

/// The cell at the other end of a violation from the origin.
inline Cell witness_of(const Counterexample& find) {
    return find.violation.viewer.value_or(find.violation.cell);
}

struct HuntResult {
    std::optional<Counterexample> found{};
    std::size_t maps_tried = 0;
    std::string explanation{}; ///< whole sentences, whether or not anything was found
};

/// False where the property applies to no map under these settings. `hunt` then throws Problem.
bool can_hunt(const Property& property, const fov::Query& query);

/// Hunts in the query's algorithm. What it finds depends on the request alone, not on the clock.
HuntResult hunt(const HuntRequest& request, Progress& progress);

/// The field of view under test gave no result. The message follows its name: "crashed with ...".
class FovFailure : public std::runtime_error {
public:
    enum class Kind : std::uint8_t { crash, hang, malformed };

    FovFailure(Kind how, const std::string& message) : std::runtime_error(message), kind(how) {}

    Kind kind;
};

/// Hunts in a slow field of view, such as another program, whose failures are finds too. Shrinking gets the time limit
/// again, and at least ten seconds.
HuntResult hunt(const HuntRequest& request, FovUnderTest& program, Progress& progress);

} // namespace fovscope
