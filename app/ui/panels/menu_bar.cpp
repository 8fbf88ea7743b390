#include "ui/commands.hpp"
#include "ui/file_actions.hpp"
#include "ui/panels/all.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

void draw_recent_files(App& app) {
    if (!ImGui::BeginMenu("Open recent", !app.settings.recent_files.empty())) {
        add_landmark("Open recent");
        return;
    }
    for (const std::filesystem::path& file : app.settings.recent_files) {
        ImGui::PushID(&file);
        if (list_row(file.filename().string(), false, shortened(file.parent_path().string(), px(220), Face::small),
                     px(440))) {
            open_file(app, file);
            ImGui::CloseCurrentPopup();
        }
        ImGui::PopID();
    }
    ImGui::EndMenu();
}

void draw_menu(App& app, const CommandGroup& group) {
    for (const Command& command : group.commands) {
        if (command.label.empty() || !command.listed_keys.empty() || !command.offered()) {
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
        if (command.label == "Open…") {
            draw_recent_files(app);
        }
    }
}

} // namespace

float draw_menu_bar(App& app) {
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2{px(8), std::round(row_height() / 2) - px(5)});
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2{px(11), px(8)});
    const float height = ImGui::GetFrameHeight();
    if (ImGui::BeginMainMenuBar()) {
        for (const CommandGroup& group : command_groups()) {
            if (group.is_menu && ImGui::BeginMenu(group.name.c_str())) {
                draw_menu(app, group);
                ImGui::EndMenu();
            } else if (group.is_menu) {
                add_landmark(group.name + " menu");
            }
        }
        const std::string title = shortened(app.title(), room_across() - px(30), Face::small);
        put_text({ImGui::GetWindowWidth() - text_width(title, Face::small) - px(14), height / 2}, title,
                 colour(Ink::dim_text), Face::small);
        ImGui::GetWindowDrawList()->AddRectFilled({0, height - 1}, {ImGui::GetWindowWidth(), height},
                                                  colour(Ink::control));
        ImGui::EndMainMenuBar();
    }
    ImGui::PopStyleVar(2);
    return height;
}

} // namespace fovscope::ui
