#include "definition.hpp"
#include "refusal.hpp"

#include <cmath>
#include <sstream>
#include <string>

namespace fov {
namespace {

std::string number_text(double value) {
    std::ostringstream text;
    text << value;
    return text.str();
}

/// Whether a scan can start at that cell with that radius.
bool can_scan(const Grid& grid, Cell cell, double radius, const AlgorithmInfo& algorithm) {
    return grid.contains(cell) && radius >= 0 && reach(grid, radius) <= algorithm.max_reach;
}

Refusal scan_refusal(const Grid& grid, Cell cell, double radius, const AlgorithmInfo& algorithm, bool from_light) {
    if (!grid.contains(cell)) {
        return detail::check_on_map(grid, cell, from_light ? "light" : "origin");
    }
    const std::string what = from_light ? "light radius" : "radius";
    if (std::isnan(radius) || radius < 0) {
        return Refusal(what + " " + number_text(radius) + " is not valid: it must be 0 or more");
    }
    const std::string limit = std::to_string(algorithm.max_reach);
    return Refusal(std::string(algorithm.name) + " reaches at most " + limit + " cells, and this query needs " +
                   std::to_string(reach(grid, radius)) + ": use a " + what + " of " + limit + " or less");
}

bool accepts(const SettingInfo& setting, int value) {
    return std::find(setting.values.begin(), setting.values.end(), value) != setting.values.end();
}

} // namespace

Refusal detail::check_setting(const SettingInfo& setting, int value) {
    if (accepts(setting, value)) {
        return {};
    }
    std::string accepted = std::to_string(setting.values.front());
    for (const int other : setting.values.subspan(1)) {
        accepted += (other == setting.values.back() ? " or " : ", ") + std::to_string(other);
    }
    return Refusal(std::string(setting.name) + " " + std::to_string(value) + " is not valid: it must be " + accepted);
}

void SettingInfo::set(Options& options, int value) const {
    detail::require(detail::check_setting(*this, value));
    if (toggle) {
        options.*toggle = value != 0;
    } else {
        options.*number = value;
    }
}

int reach(const Grid& grid, double radius) {
    const int longest = std::max(grid.width(), grid.height()) - 1;
    return radius < longest ? static_cast<int>(std::max(radius, 0.0)) : longest;
}

Refusal by_name::check(const Grid& grid, const Query& query) {
    const auto index = static_cast<std::size_t>(query.algorithm);
    const auto table = algorithms();
    if (index >= table.size()) {
        return Refusal("there is no algorithm number " + std::to_string(index));
    }
    const AlgorithmInfo& algorithm = table[index];
    if (!can_scan(grid, query.origin, query.radius, algorithm)) {
        return scan_refusal(grid, query.origin, query.radius, algorithm, false);
    }
    if (query.shape > Shape::wide_circle) {
        return Refusal("there is no shape number " + std::to_string(static_cast<int>(query.shape)));
    }
    if (query.arc && !(std::isfinite(query.arc->from) && std::isfinite(query.arc->to))) {
        return Refusal("arc " + number_text(query.arc->from) + "," + number_text(query.arc->to) +
                       " is not valid: both angles must be finite");
    }
    for (const SettingInfo& setting : algorithm.settings) {
        if (setting.type != SettingType::toggle && !accepts(setting, setting.get(query.options))) {
            return detail::check_setting(setting, setting.get(query.options));
        }
    }
    if (algorithm.uses_lights || query.lighting) {
        for (const Light& light : query.lights) {
            if (!can_scan(grid, light.cell, light.radius, algorithm)) {
                return scan_refusal(grid, light.cell, light.radius, algorithm, true);
            }
        }
    }
    return {};
}

void validate(const Grid& grid, const Query& query) {
    detail::require(check(grid, query));
}

bool in_range(const Query& query, Cell cell) {
    return detail::Range(query.radius, query.shape).contains(cell - query.origin);
}

bool in_arc(const Query& query, Cell cell) {
    const Cell offset = cell - query.origin;
    return detail::Cone(query.arc).contains({offset.x, offset.y});
}

} // namespace fov
