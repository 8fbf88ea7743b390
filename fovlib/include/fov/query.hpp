#pragma once

#include <fov/grid.hpp>

#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace fov {

enum class Algorithm : std::uint8_t {
    spiral,
    permissive,
    strict,
    raycast,
    bucket,
    shadowcast,
    symmetric,
    bresenham,
    perimeter,
    diamond_rays,
    mrpas,
    rings,
    bevelled,
    digital
};

/// Which cells are in range for a radius r.
enum class Shape : std::uint8_t {
    circle,      ///< dx² + dy² ≤ r²
    square,      ///< max(|dx|, |dy|) ≤ r
    diamond,     ///< |dx| + |dy| ≤ r
    open_circle, ///< dx² + dy² < r²
    wide_circle, ///< dx² + dy² < (⌊r⌋ + 1)²
};

inline constexpr double unlimited = std::numeric_limits<double>::infinity();

/// Degrees, counter-clockwise on the screen from `from` to `to`, both included: 0 is east and 90 north.
/// It may cross 0. `to` ≥ `from` + 360 is the full circle, and `to` = `from` a single ray.
struct Arc {
    double from = 0;
    double to = 360;

    friend bool operator==(const Arc&, const Arc&) = default;
};

struct Light {
    Cell cell;
    double radius = 0;
    std::uint32_t colour = 0xffffff; ///< 0xRRGGBB, for whoever draws it; it never decides what is seen

    friend bool operator==(const Light&, const Light&) = default;
};

/// Each is read by the algorithms named, and ignored by the others.
struct Options {
    bool corner_touchup = true; ///< spiral: light slips between two walls that touch at a corner
    bool wall_hack = true;      ///< raycast: a ray runs on along a wall that it meets at a low angle
    bool skip = true;           ///< bucket: after a wall, leave out the other rays through it; can lose cells
    int permissiveness = 8;     ///< permissive: the eye is a square whose side is this many eighths of a cell, 0 to 8
    int topology = 8;           ///< rings: 8 for square rings, 4 for diamonds
    bool symmetric_floors = false; ///< bevelled: a floor is seen only when the light holds its centre

    // Faults of other programs, copied for the presets.
    bool touchup_past_range = false;   ///< perimeter, diamond_rays: touched-up walls stay lit out of range
    bool no_touchup_from_wall = false; ///< perimeter, diamond_rays: an origin that is a wall gives no touch-up
    bool doubles = false;              ///< mrpas: slopes are 64-bit floats, so rounding decides ties
    bool skipped_shadow = false;       ///< mrpas: horizontal octants skip the shadow after each one that a cell meets
    bool blind_in_wall = false;        ///< rings: an origin that is a wall sees itself alone
    bool lopsided = false;             ///< symmetric: north-east and south-west, a single point of light counts
    bool singles = false;              ///< symmetric: a floor's centre is tested in 32-bit floats
    bool inverted_beams = false;       ///< shadowcast: some beams live on after their edges have crossed

    friend bool operator==(const Options&, const Options&) = default;
};

struct Query {
    Cell origin{}; ///< always visible; its own cell never blocks
    Algorithm algorithm = Algorithm::spiral;
    double radius = unlimited;
    Shape shape = Shape::circle;
    std::optional<Arc> arc{}; ///< the full circle if absent
    bool light_walls = true;  ///< off removes walls from the result and changes nothing else
    Options options{};
    std::vector<Light> lights{}; ///< for algorithms that use lights; with none, everything counts as lit
    bool sealed = false;         ///< no sight between two walls that touch at a corner
    bool lighting = false;       ///< `lights` count with any algorithm, and a wall shows only on a side that is lit

    friend bool operator==(const Query&, const Query&) = default;
};

enum class SettingType : std::uint8_t { toggle, number, choice };

/// Describes one member of Options, so that a program can show, change and store it without knowing which it is.
struct SettingInfo {
    std::string_view name; ///< as the member is spelt; algorithms that share a member list it under the same name
    std::string_view title;
    std::string_view about; ///< one sentence
    SettingType type;
    std::span<const int> values; ///< every accepted value, ascending; 0 and 1 for a toggle
    bool copied_fault;           ///< a toggle, off by default, that repeats another program's mistake
    bool Options::* toggle;      ///< where the value is kept: one of these two is null
    int Options::* number;

    [[nodiscard]] int get(const Options& options) const { return toggle ? int{options.*toggle} : options.*number; }
    [[nodiscard]] int default_value() const { return get({}); }

    /// Throws Error, and changes nothing, unless the value is one of `values`.
    FOV_API void set(Options& options, int value) const;
};

struct OptionInfo {
    std::string_view name;
    std::string_view title;
    bool Options::* value;
};

struct AlgorithmInfo {
    Algorithm algorithm;
    std::string_view name; ///< as the enumerator is spelt
    std::string_view title;
    std::string_view author;
    std::span<const OptionInfo> options{}; ///< the toggles among `settings`
    int max_reach = 0;                     ///< queries whose `reach` is greater are refused
    bool uses_lights = false;              ///< it heeds lights even without `Query::lighting`, by its own rule
    std::span<const SettingInfo> settings{};
    bool depends_on_extent = false; ///< a wider radius, or a larger or cropped map, can change what is seen nearby
};

/// In the order of the enumeration.
[[nodiscard]] FOV_API std::span<const AlgorithmInfo> algorithms();
[[nodiscard]] FOV_API const AlgorithmInfo& info(Algorithm algorithm);

/// How many cells a scan may have to go along an axis: min(⌊radius⌋, max(width, height) − 1).
[[nodiscard]] FOV_API int reach(const Grid& grid, double radius);

/// Throws Error for an origin or a light off the map, a negative radius, an angle that is not finite, a value that
/// one of the algorithm's settings does not take, or a reach past the algorithm's limit.
FOV_API void validate(const Grid& grid, const Query& query);

/// Says what is wrong with an argument. It converts to false if nothing is.
class Refusal {
public:
    Refusal() = default;
    FOV_API explicit Refusal(std::string_view message);

    explicit operator bool() const { return !text_.empty(); }
    [[nodiscard]] const char* what() const { return text_.empty() ? "" : text_.data(); }

private:
    std::vector<char> text_;
};

// Kept from argument-dependent lookup, where it would clash with a game's own function of this name.
namespace by_name {

/// Returns what `validate` would throw.
[[nodiscard]] FOV_API Refusal check(const Grid& grid, const Query& query);

} // namespace by_name
using namespace by_name;

/// Whether the cell is within the radius, and whether its centre is within the arc. For valid queries.
[[nodiscard]] FOV_API bool in_range(const Query& query, Cell cell);
[[nodiscard]] FOV_API bool in_arc(const Query& query, Cell cell);

} // namespace fov
