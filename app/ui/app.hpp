// The window's parts, put together. Only the window's frame, its layouts, its input and the table of commands know the
// whole App. A panel or a dialog is handed the parts that it needs.
#pragma once

#include "session/files/startup.hpp"
#include "ui/arrangement.hpp"
#include "ui/clipboard.hpp"
#include "ui/command_id.hpp"
#include "ui/dialogs/dialog.hpp"
#include "ui/model/exporter.hpp"
#include "ui/panels/notices.hpp"
#include "ui/panels/side_panel.hpp"

namespace fovscope::ui {

/// What the window opens with.
struct Launch {
    Start start;
    Folders folders;
    Point size{0};       ///< chosen to suit the screen if zero
    double ui_scale = 0; ///< overrides the setting if not zero
    Layout layout = Layout::full;
    bool offer_tour = false; ///< if it was never offered before
};

class App final : public Front {
public:
    explicit App(Launch launch);

    Session session;
    MapView view;
    Tools tools{session.editor, view};
    Exporter exporter;
    Dialogs dialogs;
    Clipboard clipboard;
    Notices notices;
    Arrangement arrangement;
    SidePanel side_panel;
    const RunCommand run; ///< for panels, which run commands without knowing what they act on
    std::optional<std::filesystem::path> window_picture; ///< where to save the next frame, if that was asked for
    bool quitting = false;

    /// Takes in what background work has finished, and plays on.
    void update();
    /// When there will be something to do without any input.
    [[nodiscard]] std::optional<Clock::time_point> next_due() const;
    /// The map as this frame shows it, with the marks that only the window has.
    Picture map_picture(Point size, float scale);
    void request_quit();

    void tell(std::string text) override { notices.tell(std::move(text)); }
    void ask(std::string title, std::string question, std::vector<Answer> answers) override;
    void ask_where_to_save(std::string title, const std::filesystem::path& suggested, std::string ending,
                           PathAction chosen) override;
    void ask_how_to_import(ImportSource source) override;
    void edit_draft_question() override;
    void show_tab(Tab tab) override { side_panel.tab = tab; }
    [[nodiscard]] bool user_is_busy() const override { return tools.dragging() || !dialogs.empty(); }
    [[nodiscard]] std::optional<Rect> area_in_view() const override;
    void end_gesture() override;
    void show_document(std::optional<Rect> area) override;
    void set_view_aside() override;
    void bring_view_back() override;

private:
    struct ViewAside {
        MapView view;
        Tab tab;
        Tool tool;
        std::optional<SymbolRule> material;
    };
    std::vector<ViewAside> aside_;
};

} // namespace fovscope::ui
