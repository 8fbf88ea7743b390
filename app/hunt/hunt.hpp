// The search for the smallest map on which a field of view breaks a property or differs from another.
#pragma once

#include "hunt/properties.hpp"

#include <chrono>
#include <limits>
#include <stdexcept>
#include <variant>

namespace fovscope {

/// What a hunt looks for: a map that breaks this property, or one on which this query sees differently.
using HuntGoal = std::variant<const Property*, fov::Query>;

struct HuntRequest {
    fov::Query query{}; ///< the settings under test; a search uses neither its origin nor its lights
    HuntGoal goal{};
    std::uint64_t seed = 1;
    std::chrono::duration<double> time_limit{10}; ///< for the search, or for the whole of shrinking a given map
    std::size_t max_maps = std::numeric_limits<std::size_t>::max();
    bool seeks_least_area = true; ///< or is content with few walls

    /// A map to shrink in place of searching, seen from the query's origin. A difference keeps the query's lights.
    std::optional<Map> from{};
    std::optional<Cell> at{}; ///< the cell of `from` whose fault is to be kept; by default the nearest with one
};

struct Counterexample {
    Scene scene{};
    Violation violation{};
    bool smallest = true;          ///< no wall, row or column can go; false if time ran out first
    std::optional<CellSet> seen{}; ///< the tested result on the scene, if there was one
};

/// The cell that shows the fault. A violation concerns two cells, and this is the one that is not the origin.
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

/// Hunts in the query's algorithm. Unless time runs out, what it finds depends on the request alone.
HuntResult hunt(const HuntRequest& request, Progress& progress);

/// The field of view under test gave no result. The message follows its name: "crashed with ...".
class FovFailure : public std::runtime_error {
public:
    enum class Kind : std::uint8_t { crash, hang, malformed };

    FovFailure(Kind how, const std::string& message) : std::runtime_error(message), kind(how) {}

    Kind kind;
};

/// Hunts in a slow field of view, such as another program, whose failures are finds too. Shrinking what a search found
/// gets the time limit again, and at least ten seconds.
HuntResult hunt(const HuntRequest& request, FovUnderTest& program, Progress& progress);

inline constexpr std::size_t table_maps = 500;

/// Every algorithm and choice of its options against every property, in Markdown. Each entry is a hunt through
/// `table_maps` maps with the query's other settings, so the same arguments always give the same table.
std::string property_table(const fov::Query& query, std::uint64_t seed, Progress& progress);

} // namespace fovscope
