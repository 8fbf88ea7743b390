#include "formats/scene/scene_parts.hpp"

#include "scene/names.hpp"
#include "scene/settings.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <charconv>

namespace fovscope::scene_json {
namespace {

double radius_in(const JsonNode& node) {
    if (node.value() == "unlimited") {
        return fov::unlimited;
    }
    if (!node.value().is_number() || node.real() < 0) {
        node.expected("a number that is 0 or more, or \"unlimited\"");
    }
    return node.real();
}

std::uint32_t colour_in(const JsonNode& node) {
    const std::string& text = node.text();
    std::uint32_t colour = 0;
    if (text.size() != 7 || text[0] != '#' || std::from_chars(&text[1], &text[7], colour, 16).ptr != &text[7]) {
        node.expected("a colour such as \"#ff8c42\"");
    }
    return colour;
}

int setting_value_in(const JsonNode& node, const fov::SettingInfo& setting) {
    if (setting.type == fov::SettingType::toggle) {
        return static_cast<int>(node.boolean());
    }
    const auto found = std::ranges::find_if(setting.values, [&node](int value) { return node.value() == value; });
    if (found == setting.values.end()) {
        node.expected(accepted_values(setting));
    }
    return *found;
}

void read_options(const JsonNode& node, fov::Options& options) {
    for (const auto& [name, value] : node.members()) {
        const auto found = std::ranges::find(all_settings(), name, &fov::SettingInfo::name);
        if (found == all_settings().end()) {
            std::vector<std::string> known;
            for (const fov::SettingInfo* setting : all_settings()) {
                known.emplace_back(setting->name);
            }
            value.reject("there is no such option: use " + listed(known, "or"));
        }
        (*found)->set(options, setting_value_in(value, **found));
    }
}

const fov::Preset* preset_in(const JsonNode& node) {
    const auto like = node.find("like");
    return like ? named_by(*like, [](std::string_view name) { return &preset_named(name); }) : nullptr;
}

std::vector<fov::Light> lights_in(const JsonNode& node, const Map& map) {
    if (node.value().size() > max_lights) {
        node.reject(fmt::format("{} lights are too many: the limit is {}", node.value().size(), max_lights));
    }
    std::vector<fov::Light> lights;
    for (const JsonNode& light : node.items()) {
        const auto colour = light.find("colour");
        lights.push_back({cell_in(light.at("cell"), map), radius_in(light.at("radius")),
                          colour ? colour_in(*colour) : default_light_colour(lights.size())});
    }
    return lights;
}

} // namespace

OtherSettings rules_in(const JsonNode& node) {
    const fov::Preset* preset = preset_in(node);
    OtherSettings rules = preset != nullptr ? other_side(*preset, {}) : OtherSettings{};
    if (const auto options = node.find("options")) {
        read_options(*options, rules.options);
    }
    if (const auto algorithm = node.find("algorithm")) {
        rules.algorithm = named_by(*algorithm, algorithm_named);
    }
    if (const auto radius = node.find("radius")) {
        rules.radius = radius_in(*radius);
        if (preset != nullptr && preset->zero_is_unlimited && rules.radius == 0) {
            rules.radius = fov::unlimited;
        }
    }
    if (const auto shape = node.find("shape")) {
        rules.shape = named_by(*shape, shape_named);
    }
    if (const auto light_walls = node.find("light_walls")) {
        rules.light_walls = light_walls->boolean();
    }
    return rules;
}

void read_rules(const JsonNode& file, Scene& scene) {
    scene.query = rules_in(file).applied_to(scene.query);
    scene.like = preset_in(file);
    if (const auto sealed = file.find("sealed")) {
        scene.query.sealed = sealed->boolean();
    }
    if (const auto lighting = file.find("lighting")) {
        scene.query.lighting = lighting->boolean();
    }
    if (const auto arc = file.find("arc")) {
        const auto ends = pair_in(*arc, "[from, to]");
        scene.query.arc = fov::Arc{ends[0].real(), ends[1].real()};
    }
    if (const auto lights = file.find("lights")) {
        scene.query.lights = lights_in(*lights, scene.map);
    }
}

} // namespace fovscope::scene_json
