#include "scene/settings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace fovscope {
namespace {

bool has_rules_of(const fov::Query& query, const fov::Preset& preset) {
    return preset.matches(query) && query.radius == std::floor(query.radius);
}

} // namespace

std::string SettingValue::text() const {
    return setting->type == fov::SettingType::toggle ? fmt::format("{}", value != 0) : std::to_string(value);
}

std::string SettingValue::phrase() const {
    const std::string_view state = value != 0 ? "on" : "off";
    return fmt::format("{} {}", setting->name, setting->type == fov::SettingType::toggle ? state : text());
}

fov::Query SettingValue::applied_to(fov::Query query) const {
    setting->set(query.options, value);
    return query;
}

std::span<const fov::SettingInfo* const> all_settings() {
    static const auto all = [] {
        std::vector<const fov::SettingInfo*> found;
        for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
            for (const fov::SettingInfo& setting : algorithm.settings) {
                if (std::ranges::find(found, setting.name, &fov::SettingInfo::name) == found.end()) {
                    found.push_back(&setting);
                }
            }
        }
        return found;
    }();
    return all;
}

std::vector<SettingValue> changed_settings(const fov::Query& query, const fov::Options& usual) {
    std::vector<SettingValue> changed;
    for (const fov::SettingInfo& setting : fov::info(query.algorithm).settings) {
        if (const int value = setting.get(query.options); value != setting.get(usual)) {
            changed.push_back({&setting, value});
        }
    }
    return changed;
}

std::vector<SettingValue> single_changes(const fov::Query& query) {
    std::vector<SettingValue> changes;
    for (const fov::SettingInfo& setting : fov::info(query.algorithm).settings) {
        for (const int value : setting.values) {
            if (value != setting.get(query.options) && (!setting.copied_fault || value == 0)) {
                changes.push_back({&setting, value});
            }
        }
    }
    std::ranges::sort(changes, {}, [&query](const SettingValue& change) {
        return std::tuple(!change.setting->copied_fault, std::abs(change.value - change.setting->get(query.options)),
                          change.setting, change.value);
    });
    return changes;
}

std::vector<fov::Query> setting_variants(const fov::Query& query) {
    std::vector<fov::Query> variants{query};
    for (const SettingValue& change : single_changes(query)) {
        variants.push_back(change.applied_to(query));
    }
    return variants;
}

std::vector<fov::Query> algorithm_variants(fov::Query query) {
    std::vector<fov::Query> variants;
    for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
        query.algorithm = algorithm.algorithm;
        const std::vector<fov::Query> more = setting_variants(query);
        variants.insert(variants.end(), more.begin(), more.end());
    }
    return variants;
}

const fov::Preset* preset_of(const Scene& scene) {
    return scene.like != nullptr && has_rules_of(scene.query, *scene.like) ? scene.like : nullptr;
}

const fov::Preset* preset_with_faults(const fov::Query& query) {
    if (std::ranges::none_of(changed_settings(query), &fov::SettingInfo::copied_fault, &SettingValue::setting)) {
        return nullptr;
    }
    const auto presets = fov::presets();
    const auto found =
        std::ranges::find_if(presets, [&query](const fov::Preset& preset) { return has_rules_of(query, preset); });
    return found == presets.end() ? nullptr : &*found;
}

void choose_preset(Scene& scene, const fov::Preset& preset) {
    scene.query.radius = std::floor(scene.query.radius);
    preset.apply(scene.query);
    scene.like = &preset;
}

void choose_algorithm(Scene& scene, fov::Algorithm algorithm) {
    if (const fov::Preset* left = std::exchange(scene.like, nullptr)) {
        scene.query.options = {};
        scene.query.shape = scene.query.shape == left->shape ? fov::Query{}.shape : scene.query.shape;
    }
    scene.query.algorithm = algorithm;
}

OtherSettings other_side(const fov::Preset& preset, const fov::Query& query) {
    Scene scene{.query = query};
    choose_preset(scene, preset);
    const double radius = scene.query.radius;
    return {preset.algorithm, preset.options, radius == query.radius ? std::nullopt : std::optional(radius),
            preset.shape};
}

} // namespace fovscope
