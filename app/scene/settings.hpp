// Algorithms' settings and presets, known only by their descriptions.
#pragma once

#include "scene/document.hpp"

namespace fovscope {

struct SettingValue {
    const fov::SettingInfo* setting = nullptr;
    int value = 0;

    /// "true" or "3", as in files and on the command line.
    [[nodiscard]] std::string text() const;

    /// "skip off" or "topology 4", as in a sentence.
    [[nodiscard]] std::string phrase() const;

    [[nodiscard]] fov::Query applied_to(fov::Query query) const;
};

/// The settings of all algorithms, each listed once.
std::span<const fov::SettingInfo* const> all_settings();

/// The algorithm's settings that are not as in `usual`.
std::vector<SettingValue> changed_settings(const fov::Query& query, const fov::Options& usual = {});

/// Every way to change one setting of the query's algorithm: first each copied fault switched off (never on), then the
/// nearest values.
std::vector<SettingValue> single_changes(const fov::Query& query);

/// The query, and then the query with each of those changes.
std::vector<fov::Query> setting_variants(const fov::Query& query);

/// The same for every algorithm in turn.
std::vector<fov::Query> algorithm_variants(fov::Query query);

/// The preset chosen last, for as long as the scene's rules are still that preset's.
const fov::Preset* preset_of(const Scene& scene);

/// The preset whose copied faults the query has, if its other rules are that preset's too.
const fov::Preset* preset_with_faults(const fov::Query& query);

/// Also rounds the radius down, since the programs that presets copy take whole numbers.
void choose_preset(Scene& scene, const fov::Preset& preset);

/// If a preset was chosen, its options and its shape are dropped with it.
void choose_algorithm(Scene& scene, fov::Algorithm algorithm);

/// The preset as the second side of a comparison with the query.
OtherSettings other_side(const fov::Preset& preset, const fov::Query& query);

} // namespace fovscope
