#include "lessons/draft.hpp"
#include "session/lessons/drafting.hpp"
#include "session/lessons/making.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/presenting.hpp"
#include "ui/sharing.hpp"
#include "ui/toolkit/text_area.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope::ui {
namespace {

/// One frame of the band's widgets. What they ask for runs after all are drawn, since it may end the making.
class MakerBand {
public:
    MakerBand(Session& session, Dialogs& dialogs, const Clipboard& clipboard, const RunCommand& run)
        : session_(session), dialogs_(dialogs), clipboard_(clipboard), run_(run), maker_(*session.maker) {}

    void draw(float text_height) {
        draw_title_row();
        draw_page_row();
        if (maker_.draft.pages.empty()) {
            draw_welcome();
        } else {
            draw_text(text_height);
            draw_page_actions();
        }
        maker_.to_focus = LessonMaker::Field::none;
    }

    void act() {
        if (action_) {
            session_.front.attempt(action_name_, [this] { action_(session_); });
        }
    }

private:
    using BandAction = std::function<void(Session&)>;

    BandAction running(CommandId id) {
        return [this, id](Session&) { run_(id); };
    }

    BandAction opening(std::unique_ptr<Dialog> (*dialog)(LessonMaker&)) {
        return [this, dialog](Session&) { dialogs_.open(dialog(maker_)); };
    }

    BandAction copying_draft(LinkForm form) {
        return [this, form](Session& session) {
            with_finished_draft(session, [&session, &dialogs = dialogs_, &clipboard = clipboard_, form](auto lesson) {
                copy_link(session, dialogs, clipboard, lessons::Bookmark{std::move(lesson)}, form);
            });
        };
    }

    static float width_of_button(std::string_view text) { return text_width(text) + px(16); }
    static void beside() { ImGui::SameLine(0, px(4)); }

    void ask_for(std::string_view name, BandAction action) {
        action_name_ = name;
        action_ = std::move(action);
    }

    void offer(std::string_view text, std::string_view hint, BandAction action, bool enabled = true,
               Emphasis emphasis = Emphasis::plain) {
        const EnabledIf guard(enabled);
        if (button(text, emphasis, width_of_button(text))) {
            ask_for(text, std::move(action));
        }
        tooltip(hint);
    }

    void focus_if_asked(LessonMaker::Field field) const {
        if (maker_.to_focus == field) {
            focus_next_item();
        }
    }

    void draw_title_row() {
        const bool has_pages = !maker_.draft.pages.empty();
        float room = room_across();
        for (const std::string_view text : {"Try it", "Present", "Save", "More", "Close"}) {
            room -= width_of_button(text) + px(4);
        }
        focus_if_asked(LessonMaker::Field::title);
        if (text_field("Lesson title", maker_.draft.title, "The lesson's title", room)) {
            maker_.touch();
        }
        beside();
        offer(
            "Try it", "See it as a reader will, from this page", [](Session& session) { try_draft(session); },
            has_pages);
        beside();
        offer("Present", "Full screen, from this page", running(CommandId::present), has_pages);
        beside();
        offer(
            "Save", maker_.unsaved ? "It has changes that are not saved" : "It has no unsaved changes",
            [](Session& session) { save_lesson(session); }, has_pages,
            maker_.unsaved && has_pages ? Emphasis::chosen : Emphasis::plain);
        beside();
        draw_more(has_pages);
        beside();
        offer("Close", "Stop making this lesson", stop_making);
    }

    void draw_more(bool enabled) {
        {
            const EnabledIf guard(enabled);
            if (button("More", Emphasis::plain, width_of_button("More"))) {
                ImGui::OpenPopup("more");
            }
        }
        const float width = px(240);
        ImGui::SetNextWindowPos({ImGui::GetItemRectMax().x, ImGui::GetItemRectMax().y + px(2)}, ImGuiCond_Always,
                                {1, 0});
        if (!ImGui::BeginPopup("more", ImGuiWindowFlags_NoMove)) {
            return;
        }
        const auto entry = [&](std::string_view text, BandAction action) {
            if (list_row(text, false, {}, width)) {
                ask_for(text, std::move(action));
                ImGui::CloseCurrentPopup();
            }
        };
        entry("Save the lesson as…", [](Session& session) { save_lesson_as(session); });
        entry("Export figures or a handout…", running(CommandId::export_lesson));
        entry("Copy a link to the lesson", copying_draft(LinkForm::address));
        entry("Copy its embed code", copying_draft(LinkForm::embed_code));
        entry("Something to try, and a credit…", opening(lesson_details_dialog));
        ImGui::EndPopup();
    }

    /// Draws a button for as many pages as fit, centred on the chosen one.
    void draw_page_row() {
        constexpr std::string_view add = "Add this view as a page";
        const std::vector<lessons::DraftPage>& pages = maker_.draft.pages;
        const float side = px(28);
        const std::string count = fmt::format("of {}", pages.size());
        const auto fitting =
            static_cast<std::size_t>(std::max((room_across() - width_of_button(add) - px(50)) / (side + px(4)), 3.0F));
        const std::size_t shown = std::min(fitting, pages.size());
        const std::size_t first = std::min(maker_.chosen - std::min(maker_.chosen, shown / 2), pages.size() - shown);
        for (std::size_t index = first; index < first + shown; ++index) {
            if (button(std::to_string(index + 1), index == maker_.chosen ? Emphasis::primary : Emphasis::plain, side)) {
                ask_for("Showing the page", [index](Session& session) { show_page(session, index); });
            }
            add_landmark(fmt::format("page {}", index + 1));
            tooltip(pages[index].text.empty() ? "It has no text yet" : shortened(pages[index].text, px(600)));
            beside();
        }
        if (shown < pages.size()) {
            field_name(count, 42);
        }
        offer(add, hint_for(CommandId::add_page), add_page, true, pages.empty() ? Emphasis::primary : Emphasis::chosen);
        if (pages.empty() && !maker_.former.empty()) {
            beside();
            offer_undo();
        }
    }

    static void draw_welcome() {
        paragraph("A lesson is a row of views, each with a text. Open or draw a scene, choose an algorithm, go to the "
                  "step that you want to talk about, and add that view as a page.",
                  ColourRole::dim_text);
    }

    void draw_text(float height) {
        ImGui::PushID(static_cast<int>(maker_.chosen));
        focus_if_asked(LessonMaker::Field::text);
        if (text_area("Page text", maker_.page().text, "What should the reader notice here?",
                      {room_across(), height})) {
            maker_.touch();
        }
        ImGui::PopID();
    }

    void draw_page_actions() {
        const std::size_t chosen = maker_.chosen;
        const bool differs = !shows_chosen_page(session_);
        const float right = ImGui::GetCursorScreenPos().x + room_across();
        offer(maker_.page().question ? "Edit question…" : "Add question…", "Asked on this page, under its text",
              opening(lesson_question_dialog));
        beside();
        offer(
            "Update page", "Make this page show the view below. Its text stays.",
            [](Session& session) { update_page(session); }, true, differs ? Emphasis::chosen : Emphasis::plain);
        float width = -px(4);
        for (const std::string_view text : {"←", "→", "Delete", "Undo"}) {
            width += width_of_button(text) + px(4);
        }
        const ImVec2 end = ImGui::GetItemRectMax();
        if (const std::string status = fmt::format("The view differs from page {}", chosen + 1);
            differs && end.x + text_width(status, Face::fine) + px(16) < right - width) {
            put_text({end.x + px(8), end.y - ImGui::GetFrameHeight() / 2}, status, colour(ColourRole::dim_text),
                     Face::fine);
        }
        ImGui::SameLine(0, std::max(right - width - end.x, px(4)));
        offer(
            "←", "Move this page earlier", [chosen](Session& session) { move_page(session, chosen - 1); }, chosen > 0);
        beside();
        offer(
            "→", "Move this page later", [chosen](Session& session) { move_page(session, chosen + 1); },
            chosen + 1 < maker_.draft.pages.size());
        beside();
        offer("Delete", "Delete this page", delete_page);
        beside();
        offer_undo();
    }

    void offer_undo() {
        offer("Undo", "Bring back a page that was deleted, or just updated", restore_former_page,
              !maker_.former.empty());
    }

    Session& session_;
    Dialogs& dialogs_;
    const Clipboard& clipboard_;
    const RunCommand& run_;
    LessonMaker& maker_;
    std::string action_name_;
    BandAction action_;
};

} // namespace

Rect draw_maker_band(Session& session, Dialogs& dialogs, const Clipboard& clipboard, const RunCommand& run,
                     const Rect& column) {
    if (!is_making_lesson(session)) {
        return column;
    }
    const ImGuiStyle& style = ImGui::GetStyle();
    const float lines = column.size().y >= px(560) ? 4 : 3;
    const float text_height = lines * ImGui::GetFontSize() + 2 * style.FramePadding.y;
    const float height = 3 * ImGui::GetFrameHeightWithSpacing() + text_height + 2 * style.WindowPadding.y;
    const Rect rect{column.min, {column.max.x, column.min.y + std::round(height)}};
    MakerBand band(session, dialogs, clipboard, run);
    {
        const Panel panel("Lesson maker", rect, ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
        ImDrawList& canvas = *ImGui::GetWindowDrawList();
        canvas.PushClipRectFullScreen();
        canvas.AddRect(to_imgui(rect.min), to_imgui(rect.max), colour(ColourRole::selected));
        canvas.PopClipRect();
        band.draw(text_height);
    }
    band.act();
    return {{column.min.x, rect.max.y}, column.max};
}

} // namespace fovscope::ui
