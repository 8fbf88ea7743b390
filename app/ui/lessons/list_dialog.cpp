#include "lessons/catalogue.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

using LessonHandle = std::shared_ptr<const lessons::Lesson>;

bool is_finished(const Settings& settings, const lessons::Lesson& lesson) {
    const std::vector<std::string>& finished = settings.finished_lessons;
    return std::find(finished.begin(), finished.end(), lesson.name) != finished.end();
}

/// The first lesson that the user has not finished.
LessonHandle suggested_lesson(const Settings& settings) {
    const auto all = lessons::catalogue();
    const auto found =
        std::find_if(all.begin(), all.end(), [&](const auto& each) { return !is_finished(settings, *each); });
    return found == all.end() ? nullptr : *found;
}

bool lesson_row(const Settings& settings, const lessons::Lesson& lesson, bool chosen, float width) {
    const ImVec2 start = ImGui::GetCursorScreenPos();
    const auto at = [&](float x, float y) { return ImVec2{start.x + px(x), start.y + row_height() / 2 + px(y)}; };
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    if (is_finished(settings, lesson)) {
        const std::array tick{at(1, 0), at(5, 4), at(12, -5)};
        canvas.AddPolyline(tick.data(), tick.size(), colour(ColourRole::gain), ImDrawFlags_None, px(2));
        add_landmark("finished " + lesson.name, {to_point(at(0, -5)), to_point(at(12, 5))});
    } else {
        canvas.AddCircle(at(6, 0), px(4), colour(ColourRole::dim_text, 0.6), 16);
    }
    ImGui::SetCursorScreenPos({start.x + px(16), start.y});
    const bool clicked = list_row(lesson.title, chosen, {}, width - px(16));
    add_landmark("lesson:" + lesson.name);
    return clicked;
}

/// For each lesson, how many rows of the list come before it, where a topic's heading counts as one and a half.
/// The last entry is the whole list's length.
std::vector<double> rows_before(std::span<const LessonHandle> all) {
    std::vector<double> rows{0};
    for (std::size_t index = 0; index < all.size(); ++index) {
        rows.push_back(rows.back() + (index == 0 || all[index]->topic != all[index - 1]->topic ? 2.5 : 1));
    }
    return rows;
}

/// The column that the middle of the topic falls in, were the list cut evenly.
std::size_t column_of_topic(std::span<const LessonHandle> all, std::size_t first, std::size_t columns) {
    const std::vector<double> rows = rows_before(all);
    std::size_t end = first;
    while (end < all.size() && all[end]->topic == all[first]->topic) {
        ++end;
    }
    return static_cast<std::size_t>((rows[first] + rows[end]) / 2 / rows.back() * static_cast<double>(columns));
}

class LessonListDialog : public Dialog {
public:
    explicit LessonListDialog(Session& session) : Dialog("Lessons", 860), session_(session) {}

private:
    void draw(DialogKey key) override {
        const auto columns = static_cast<std::size_t>(std::clamp(room_across() / px(250), 1.0F, 3.0F));
        const auto all = lessons::catalogue();
        const LessonHandle suggested = suggested_lesson(session_.settings);
        const float width = (room_across() + px(16)) / static_cast<float>(columns) - px(16);
        paragraph("Each takes a few minutes. Your own map is set aside, and comes back when you close the lesson.",
                  ColourRole::dim_text);
        LessonHandle chosen;
        std::size_t column = 0;
        ImGui::BeginGroup();
        for (std::size_t index = 0; index < all.size(); ++index) {
            if (index == 0 || all[index]->topic != all[index - 1]->topic) {
                if (column_of_topic(all, index, columns) > column) {
                    ++column;
                    ImGui::EndGroup();
                    ImGui::SameLine(0, px(16));
                    ImGui::BeginGroup();
                }
                gap(2);
                heading(all[index]->topic);
            }
            if (lesson_row(session_.settings, *all[index], all[index] == suggested, width)) {
                chosen = all[index];
            }
        }
        ImGui::EndGroup();
        const auto pressed = buttons({"Start the marked lesson", "Close"}, key, suggested != nullptr);
        if (chosen || pressed == 0U) {
            close([&session = session_, lesson = chosen ? chosen : suggested] { session.open_lesson({lesson}); });
        } else if (pressed) {
            close();
        }
    }

    Session& session_;
};

} // namespace

std::unique_ptr<Dialog> lesson_list_dialog(Session& session) {
    return std::make_unique<LessonListDialog>(session);
}

} // namespace fovscope::ui
