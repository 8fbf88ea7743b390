#include "session/files/opening.hpp"
#include "ui/command_groups/all.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

void draw_recent_files(App& app) {
    if (!ImGui::BeginMenu("Open recent", !app.session.settings.recent_files.empty())) {
        add_landmark("Open recent");
        return;
    }
    for (const std::filesystem::path& file : app.session.settings.recent_files) {
        ImGui::PushID(&file);
        if (list_row(file.filename().string(), false, shortened(file.parent_path().string(), px(220), Face::fine),
                     px(440))) {
            open_file(app.session, std::filesystem::path(file));
            ImGui::CloseCurrentPopup();
        }
        ImGui::PopID();
    }
    ImGui::EndMenu();
}

void draw_menu(App& app, const CommandGroup& group) {
    for (const Command& command : group.commands) {
        if (command.label.empty() || !command.listed_keys.empty() || !command.offered) {
            continue;
        }
        if (command.starts_block) {
            ImGui::Separator();
        }
        if (ImGui::MenuItem(command.label.c_str(), keys_text(command).c_str(), command.checked && command.checked(app),
                            !command.enabled || command.enabled(app))) {
            run_command(app, command);
        }
        add_landmark(command.label);
        if (command.id == CommandId::open) {
            draw_recent_files(app);
        }
    }
}

void draw_menus(App& app) {
    for (const CommandGroup& group : command_groups()) {
        if (group.is_menu && ImGui::BeginMenu(group.name.c_str())) {
            draw_menu(app, group);
            ImGui::EndMenu();
        } else if (group.is_menu) {
            add_landmark(group.name + " menu");
        }
    }
}

float menus_width() {
    float width = 0;
    for (const CommandGroup& group : command_groups()) {
        width += group.is_menu ? text_width(group.name) + 2 * ImGui::GetStyle().ItemSpacing.x : 0;
    }
    return width;
}

void draw_fold_button(App& app, std::string_view name, Side side, ImVec2 corner, float width) {
    const bool shown = app.arrangement.side_panels && app.arrangement.unfolded == side;
    ImGui::SetCursorScreenPos(corner);
    if (button(name, shown ? Emphasis::chosen : Emphasis::plain, width)) {
        app.arrangement.side_panels = true;
        app.arrangement.unfolded = shown ? Side::none : side;
    }
    add_landmark(fmt::format("{} fold", name));
    tooltip(shown ? "Fold this panel away" : "Show this panel");
}

} // namespace

float draw_menu_bar(App& app, bool folds) {
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2{px(8), std::round(row_height() / 2) - px(5)});
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2{px(11), px(8)});
    const float height = ImGui::GetFrameHeight();
    if (ImGui::BeginMainMenuBar()) {
        const float width = ImGui::GetWindowWidth();
        const float fold_width = px(68);
        const float right = width - px(folds ? 6 : 2) - (folds ? 2 * fold_width + px(4) : 0);
        add_landmark("Menu bar", {{0, 0}, {width, height}});
        if (menus_width() + px(8) <= right) {
            draw_menus(app);
        } else if (ImGui::BeginMenu("Menu")) {
            draw_menus(app);
            ImGui::EndMenu();
        } else {
            add_landmark("Menu");
        }
        if (const float room = right - ImGui::GetCursorScreenPos().x - px(24); room > px(60)) {
            const std::string title = shortened(app.session.title(), room, Face::fine);
            put_text({right - text_width(title, Face::fine) - px(12), height / 2}, title, colour(ColourRole::dim_text),
                     Face::fine);
        }
        if (folds) {
            ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2{0, (height - ImGui::GetFontSize()) / 2 - px(3)});
            draw_fold_button(app, "Settings", Side::settings, {right, px(3)}, fold_width);
            draw_fold_button(app, "Steps", Side::steps, {right + fold_width + px(4), px(3)}, fold_width);
            ImGui::PopStyleVar();
        }
        ImGui::GetWindowDrawList()->AddRectFilled({0, height - 1}, {width, height}, colour(ColourRole::control));
        ImGui::EndMainMenuBar();
    }
    ImGui::PopStyleVar(2);
    return height;
}

} // namespace fovscope::ui
