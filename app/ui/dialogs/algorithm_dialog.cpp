#include "scene/settings.hpp"
#include "stories/story_table.hpp"
#include "ui/command_id.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

/// The first presets that differ only in their last digit, such as libtcod's nine levels of permissiveness.
std::span<const fov::Preset> levels_from(std::span<const fov::Preset> presets) {
    const auto stem = [](const fov::Preset& preset) { return preset.name.substr(0, preset.name.size() - 1); };
    return {presets.begin(), std::ranges::find_if(presets, [&](const fov::Preset& preset) {
                return stem(preset) != stem(presets.front());
            })};
}

class AlgorithmDialog : public Dialog {
public:
    explicit AlgorithmDialog(Editor& editor) : Dialog("Algorithms", 960), editor_(editor) {}

private:
    void draw(DialogKey key) override {
        const bool beside = room_across() >= px(900);
        const float presets_width = beside ? px(330) : room_across();
        const float width = beside ? room_across() - presets_width - px(24) : room_across();
        ImGui::BeginGroup();
        for (const Family family : all_families) {
            draw_family(family, width);
        }
        ImGui::EndGroup();
        if (beside) {
            ImGui::SameLine(0, px(24));
        }
        ImGui::BeginGroup();
        draw_presets(presets_width);
        ImGui::EndGroup();
        if (buttons({"Close"}, key)) {
            close();
        }
    }

    void draw_family(Family family, float width) {
        const Scene& scene = editor_.scene();
        heading(title_of(family));
        for (const fov::AlgorithmInfo& info : fov::algorithms()) {
            if (family_of(info.algorithm) != family) {
                continue;
            }
            const auto number = static_cast<std::size_t>(info.algorithm) + 1;
            const ImVec2 start = ImGui::GetCursorScreenPos();
            if (list_row(info.title, preset_of(scene) == nullptr && info.algorithm == scene.query.algorithm,
                         number <= numbered_algorithms ? std::to_string(number) : "", width)) {
                close([&editor = editor_, &info] { choose_algorithm(editor.edit(), info.algorithm); });
            }
            add_landmark(fmt::format("algorithm:{}", info.name));
            tooltip(fmt::format("By {}. On the command line: {}", info.author, info.name));
            put_text({start.x + px(215), start.y + row_height() / 2},
                     shortened(good_for(info.algorithm), width - px(235), Face::fine), colour(ColourRole::dim_text),
                     Face::fine);
        }
        gap(2);
    }

    void draw_presets(float width) {
        std::string_view program;
        for (auto rest = fov::presets(); !rest.empty();) {
            const auto levels = levels_from(rest);
            rest = rest.subspan(levels.size());
            const fov::Preset& first = levels.front();
            if (std::exchange(program, first.program) != first.program) {
                heading(fmt::format("Just like {}", program));
            }
            if (levels.size() > 1) {
                draw_levels(levels, width);
                continue;
            }
            if (list_row(first.mode, preset_of(editor_.scene()) == &first, {}, width)) {
                pick(first);
            }
            tooltip(fmt::format("{}. On the command line: --like {}", fov::info(first.algorithm).title, first.name));
        }
        gap(8);
        paragraph("A preset sees exactly what that library sees, with its faults. Each fault is an option, and a step "
                  "shows where it acts.",
                  ColourRole::dim_text, Face::fine, width);
    }

    void draw_levels(std::span<const fov::Preset> levels, float width) {
        const std::string_view mode = levels.front().mode;
        std::vector<std::string_view> digits;
        std::optional<std::size_t> chosen;
        for (const fov::Preset& level : levels) {
            chosen = preset_of(editor_.scene()) == &level ? digits.size() : chosen;
            digits.push_back(level.name.substr(level.name.size() - 1));
        }
        ImGui::SetCursorPosX(ImGui::GetCursorPosX() + px(7));
        field_name(mode.substr(0, mode.size() - 1), 132);
        if (const auto clicked = segmented(digits, chosen, width - px(139))) {
            pick(levels[*clicked]);
        }
    }

    void pick(const fov::Preset& preset) {
        close([&editor = editor_, &preset] { choose_preset(editor.edit(), preset); });
    }

    Editor& editor_;
};

} // namespace

std::unique_ptr<Dialog> algorithm_dialog(Editor& editor) {
    return std::make_unique<AlgorithmDialog>(editor);
}

} // namespace fovscope::ui
