#include "ui/panels/rule_widgets.hpp"

#include "ui/toolkit/widgets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace fovscope::ui {
namespace {

std::optional<int> setting_widget(const fov::SettingInfo& setting, const std::string& title, int value) {
    if (setting.type == fov::SettingType::toggle) {
        bool on = value != 0;
        return checkbox(title, on) ? std::optional(int{on}) : std::nullopt;
    }
    const auto index = static_cast<std::size_t>(std::ranges::find(setting.values, value) - setting.values.begin());
    field_name(title, (text_width(title) + px(10)) / (px(100) / 100));
    if (setting.type == fov::SettingType::number) {
        const auto last = static_cast<double>(setting.values.size() - 1);
        double fraction = static_cast<double>(index) / last;
        const bool held = slider(title, fraction, room_across() - px(16));
        ImGui::SameLine(0, px(4));
        field_name(std::to_string(value), 10);
        ImGui::NewLine();
        return held ? std::optional(setting.values[static_cast<std::size_t>(std::lround(fraction * last))])
                    : std::nullopt;
    }
    std::vector<std::string> texts;
    for (const int choice : setting.values) {
        texts.push_back(std::to_string(choice));
    }
    const auto clicked = segmented(std::vector<std::string_view>(texts.begin(), texts.end()), index);
    return clicked ? std::optional(setting.values[*clicked]) : std::nullopt;
}

} // namespace

std::optional<double> radius_row(std::string_view name, double radius, double longest, bool may_be_unlimited) {
    const double end = may_be_unlimited ? 0.94 : 1;
    double fraction = radius == fov::unlimited ? 1 : end * std::sqrt(std::min(radius / longest, 1.0));
    std::optional<double> chosen;
    if (slider(name, fraction, room_across() - px(52))) {
        chosen = fraction > end ? fov::unlimited : std::round(2 * longest * std::pow(fraction / end, 2)) / 2;
    }
    ImGui::SameLine(0, px(4));
    if (real_field(fmt::format("{} value", name), radius, 0, 1e6, px(48))) {
        chosen = radius;
    }
    return chosen;
}

bool shape_widget(fov::Shape& shape) {
    constexpr std::array<std::string_view, 3> titles{"Circle", "Square", "Diamond"};
    const bool of_preset = static_cast<std::size_t>(shape) >= titles.size();
    const auto clicked = segmented(titles, of_preset ? 0 : static_cast<std::size_t>(shape));
    if (of_preset) {
        label(shape == fov::Shape::open_circle ? "In range: distance < radius" : "In range: distance < radius + 1",
              ColourRole::dim_text, Face::fine);
    }
    shape = clicked ? static_cast<fov::Shape>(*clicked) : shape;
    return clicked.has_value();
}

bool setting_widgets(fov::Algorithm algorithm, fov::Options& options, bool with_faults, std::string_view suffix) {
    const auto settings = fov::info(algorithm).settings;
    with_faults = with_faults || std::ranges::any_of(settings, [&options](const fov::SettingInfo& setting) {
                      return setting.copied_fault && setting.get(options) != 0;
                  });
    bool changed = false;
    for (const fov::SettingInfo& setting : settings) {
        if (setting.copied_fault && !with_faults) {
            continue;
        }
        ImGui::PushID(setting.name.data(), setting.name.data() + setting.name.size());
        ImGui::BeginGroup();
        if (const auto value =
                setting_widget(setting, fmt::format("{}{}", setting.title, suffix), setting.get(options))) {
            setting.set(options, *value);
            changed = true;
        }
        ImGui::EndGroup();
        ImGui::PopID();
        tooltip(fmt::format("{}{}", setting.copied_fault ? "A copied fault. " : "", setting.about));
    }
    return changed;
}

} // namespace fovscope::ui
