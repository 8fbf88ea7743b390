#include "compare/difference.hpp"

#include "scene/names.hpp"
#include "scene/settings.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope {
namespace {

template <class Second> Difference cells_of_first(const fov::Visibility& first, const Second& second) {
    Difference found;
    for (const Cell cell : first) {
        if (second.contains(cell)) {
            ++found.both;
        } else {
            found.only_first.push_back(cell);
        }
    }
    return found;
}

std::string label_against(std::string_view name, const fov::Query& query, const fov::Query& other) {
    const fov::Preset* preset = preset_with_faults(query);
    std::string label(preset != nullptr ? preset->name : name);
    if (preset == nullptr) {
        const bool same_algorithm = query.algorithm == other.algorithm && preset_with_faults(other) == nullptr;
        for (const SettingValue& changed : changed_settings(query, same_algorithm ? other.options : fov::Options{})) {
            label += ", " + changed.phrase();
        }
    }
    if (query.radius != other.radius) {
        label += ", radius " + radius_text(query.radius);
    }
    if (query.shape != other.shape && query.radius != fov::unlimited && preset == nullptr) {
        label += fmt::format(", {}", name_of(query.shape));
    }
    if (query.arc != other.arc) {
        label += query.arc ? fmt::format(", arc {}° to {}°", query.arc->from, query.arc->to) : ", full circle";
    }
    if (query.light_walls != other.light_walls) {
        label += query.light_walls ? ", walls lit" : ", walls unlit";
    }
    if (query.sealed != other.sealed) {
        label += query.sealed ? ", sealed" : ", unsealed";
    }
    return label;
}

} // namespace

Difference difference(const fov::Visibility& first, const fov::Visibility& second) {
    Difference found = cells_of_first(first, second);
    found.only_second = cells_of_first(second, first).only_first;
    return found;
}

Difference difference(const fov::Visibility& first, const CellSet& second) {
    Difference found = cells_of_first(first, second);
    for (int y = 0; y < second.height(); ++y) {
        for (int x = 0; x < second.width(); ++x) {
            if (second.contains({x, y}) && !first.contains({x, y})) {
                found.only_second.push_back({x, y});
            }
        }
    }
    return found;
}

Difference floors_of(Difference found, const Map& map, const fov::Visibility& first) {
    const auto is_wall = [&map](Cell cell) { return map.opaque(cell); };
    std::erase_if(found.only_first, is_wall);
    std::erase_if(found.only_second, is_wall);
    found.both = first.count() - static_cast<std::size_t>(std::count_if(first.begin(), first.end(), is_wall)) -
                 found.only_first.size();
    return found;
}

bool only_walls_differ(const Difference& found, const Map& map) {
    const auto is_wall = [&map](Cell cell) { return map.opaque(cell); };
    return found.count() > 0 && std::ranges::all_of(found.only_first, is_wall) &&
           std::ranges::all_of(found.only_second, is_wall);
}

bool is_shots(const fov::Query& second, const fov::Query& first) {
    return second.algorithm == fov::Algorithm::bresenham && first.algorithm != second.algorithm &&
           second.radius == first.radius && second.shape == first.shape && second.light_walls == first.light_walls &&
           !second.sealed && (second.lights.empty() || !second.lighting);
}

std::string shots_sentence(const Difference& found) {
    return fmt::format(
        "Along Bresenham's lines from the origin, which round a half towards it as libtcod's do, {} {} {}; {} {}. "
        "Only floors are counted.",
        counted(found.only_first.size(), "cell"), found.only_first.size() == 1 ? "is" : "are", seen_but_not_hit,
        grouped(found.only_second.size()), hit_but_not_seen);
}

std::pair<std::string, std::string> side_titles(const fov::Query& a, const fov::Query& b) {
    return {label_against(fov::info(a.algorithm).title, a, b), label_against(fov::info(b.algorithm).title, b, a)};
}

std::pair<std::string, std::string> side_names(const fov::Query& a, const fov::Query& b) {
    return {label_against(name_of(a.algorithm), a, b), label_against(name_of(b.algorithm), b, a)};
}

} // namespace fovscope
