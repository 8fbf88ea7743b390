#include "lessons/catalogue.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/panels/all.hpp"
#include "ui/toolkit/widgets.hpp"

#include <cmath>

namespace fovscope::ui {
namespace {

constexpr float card_height = 190;
constexpr float card_margin = 34;
constexpr float card_line_length = 860; // longer lines are hard to read

/// What the card's widgets ask for. It runs after the card is drawn, since it may end the lesson.
using CardAction = std::function<void(Session&, const RunCommand&)>;

void edge_band(const Rect& rect) {
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.PushClipRectFullScreen();
    canvas.AddRect(to_imgui(rect.min), to_imgui(rect.max), colour(ColourRole::selected));
    canvas.PopClipRect();
}

void command_button(std::string_view text, CommandButton target, Emphasis emphasis, float width, CardAction& action) {
    if (button(text, emphasis, width)) {
        action = [target](Session&, const RunCommand& run) { run(target.command); };
    }
    add_landmark(target.landmark);
    tooltip(hint_for(target.command));
}

void draw_card_header(const Study& study, CardAction& action) {
    const float narrow = px(54);
    const float wide = px(92);
    const ImVec2 start = ImGui::GetCursorScreenPos();
    const float middle = start.y + ImGui::GetFrameHeight() / 2;
    const float present = px(62);
    const bool editable = study.lesson().name.empty();
    const float room = room_across() - (editable ? narrow + px(4) : 0) - present - 3 * narrow - wide - px(24);
    const std::string title = shortened(study.lesson().title, room - px(6), Face::title);
    put_text({start.x, middle}, title, colour(ColourRole::text), Face::title);
    if (title == study.lesson().title) {
        add_landmark("Whole lesson title", {to_point(start), {start.x + room, middle}});
    }
    ImGui::SetCursorScreenPos({start.x + room, start.y});
    if (editable) {
        command_button("Edit", {CommandId::edit_lesson, "Edit this lesson button"}, Emphasis::plain, narrow, action);
        ImGui::SameLine(0, px(4));
    }
    command_button("Present", {CommandId::present, "Present button"}, Emphasis::plain, present, action);
    ImGui::SameLine(0, px(4));
    command_button("Reset", {CommandId::reset_page, "Reset the page button"}, Emphasis::plain, narrow, action);
    ImGui::SameLine(0, px(4));
    command_button("Close", {CommandId::close_lesson, "Close the lesson button"}, Emphasis::plain, narrow, action);
    ImGui::SameLine(0, px(12));
    {
        const EnabledIf enabled(study.place().page > 0);
        command_button("Back", {CommandId::previous_page, "Previous page button"}, Emphasis::plain, narrow, action);
    }
    ImGui::SameLine(0, px(4));
    const std::string_view onward =
        !study.on_last_page() ? "Next" : (lessons::lesson_after(study.lesson()) ? "Next lesson" : "Finish");
    command_button(onward, {CommandId::next_page, "Next page button"},
                   study.open_question() != nullptr ? Emphasis::plain : Emphasis::primary, wide, action);
}

/// A paragraph with a word in the margin that says what kind it is.
void tagged_paragraph(MapView& view, std::string_view tag, ColourRole role, std::string_view text, float width) {
    const float margin = px(card_margin);
    gap(0);
    const ImVec2 start = ImGui::GetCursorScreenPos();
    put_text({start.x, start.y + ImGui::GetFontSize() / 2 + px(1)}, tag, colour(role), Face::heading);
    ImGui::SetCursorScreenPos({start.x + margin, start.y});
    narrate(view, text, ColourRole::text, Face::text, width - margin);
}

void draw_replies(MapView& view, const Study& study, const lessons::Question& question, CardAction& action) {
    const float right = ImGui::GetCursorScreenPos().x + room_across();
    const auto beside_if_room = [right](std::string_view text) {
        if (ImGui::GetItemRectMax().x + text_width(text) + px(32) <= right) {
            ImGui::SameLine();
        }
    };
    constexpr std::string_view give_up = "Show me";
    ImGui::Indent(px(card_margin));
    if (const auto* form = std::get_if<lessons::ChoiceQuestion>(&question.form)) {
        for (std::size_t index = 0; index < form->choices.size(); ++index) {
            ImGui::PushID(static_cast<int>(index));
            if (button(form->choices[index].text, Emphasis::chosen)) {
                action = [index](Session& later, const RunCommand&) { later.answer_question(index); };
            }
            add_landmark(fmt::format("choice {}", index));
            tooltip(chord_text({SDLK_1 + static_cast<int>(index), true, true}));
            ImGui::PopID();
            beside_if_room(index + 1 < form->choices.size() ? form->choices[index + 1].text : give_up);
        }
    }
    command_button(give_up, {CommandId::show_answer, "Show the answer button"}, Emphasis::plain, 0, action);
    if (!study.feedback().empty()) {
        // Beside the buttons where a few lines fit there, so that the card need not scroll.
        const float beside = right - ImGui::GetItemRectMax().x - ImGui::GetStyle().ItemSpacing.x;
        if (2 * beside >= text_width(study.feedback()) + px(60)) {
            ImGui::SameLine();
        }
        narrate(view, study.feedback(), ColourRole::loss);
    }
    ImGui::Unindent(px(card_margin));
}

void draw_card_body(Session& session, MapView& view, Arrangement& arrangement, float height, CardAction& action) {
    Study& study = *session.lesson();
    const lessons::Page& page = study.page();
    begin_region("page", {0, height});
    if (std::exchange(arrangement.page_turned, false)) {
        ImGui::SetScrollY(0);
    }
    const float width = std::min(room_across(), px(card_line_length));
    ImGui::BeginGroup();
    narrate(view, page.text, ColourRole::text, Face::text, width);
    if (page.question) {
        tagged_paragraph(view, "Q", ColourRole::pending, page.question->text, width);
    }
    if (const lessons::Question* question = study.open_question()) {
        draw_replies(view, study, *question, action);
    } else {
        if (page.question) {
            tagged_paragraph(view, "A", ColourRole::gain, study.feedback(), width);
        }
        if (!page.to_try.empty()) {
            tagged_paragraph(view, "TRY", ColourRole::light, page.to_try, width);
        }
    }
    ImGui::EndGroup();
    add_landmark("Lesson text");
    if (study.take_new_feedback() && study.open_question() != nullptr) {
        ImGui::SetScrollHereY(1);
    }
    ImGui::EndChild();
    add_landmark("Lesson page");
}

void draw_card_footer(const Study& study, const Rect& rect) {
    const auto next = study.on_last_page() ? lessons::lesson_after(study.lesson()) : nullptr;
    const std::string count = fmt::format("Page {} of {}", study.place().page + 1, study.lesson().pages.size());
    const std::string onward =
        shortened(next ? count + " · Next lesson: " + next->title : count, room_across() - px(40), Face::fine);
    const float left = ImGui::GetCursorScreenPos().x;
    const float middle = static_cast<float>(rect.max.y) - px(13);
    const float room = room_across() - text_width(onward, Face::fine);
    put_text({left, middle}, shortened(study.lesson().credit, room - px(16), Face::fine), colour(ColourRole::dim_text),
             Face::fine);
    put_text({left + room, middle}, onward, colour(next ? ColourRole::light : ColourRole::text), Face::fine);
}

CardAction draw_card(Session& session, MapView& view, Arrangement& arrangement, const Rect& rect) {
    CardAction action;
    const Panel panel("Lesson card", rect, fixed_panel);
    edge_band(rect);
    draw_card_header(*session.lesson(), action);
    draw_card_body(session, view, arrangement, static_cast<float>(rect.max.y) - px(22) - ImGui::GetCursorScreenPos().y,
                   action);
    draw_card_footer(*session.lesson(), rect);
    return action;
}

CardAction draw_tour_offer(Arrangement& arrangement, const Rect& rect) {
    CardAction action;
    const Panel panel("Tour offer", rect, fixed_panel);
    edge_band(rect);
    const ImVec2 start = ImGui::GetCursorScreenPos();
    const float room = room_across() - px(212);
    put_text({start.x, start.y + ImGui::GetFrameHeight() / 2},
             shortened("New here? A one-minute tour shows you round.", room), colour(ColourRole::text));
    ImGui::SetCursorScreenPos({start.x + room, start.y});
    command_button("Take the tour", {CommandId::tour, "Take the tour button"}, Emphasis::primary, px(112), action);
    ImGui::SameLine(0, px(6));
    if (button("No thanks", Emphasis::plain, px(94))) {
        arrangement.offering_tour = false;
    }
    tooltip("The Lessons menu keeps the tour (Esc)");
    return action;
}

} // namespace

Rect draw_lesson_band(Session& session, MapView& view, Arrangement& arrangement, const RunCommand& run,
                      const Rect& column) {
    if (session.lesson() == nullptr && !arrangement.offering_tour) {
        return column;
    }
    // A narrow card has more lines. In a low window it scrolls, and leaves the map its half.
    const double card =
        std::min<double>(px(card_height) * (column.size().x < px(660) ? 1.2 : 1), 0.46 * column.size().y);
    const double height =
        session.lesson() != nullptr ? card : ImGui::GetFrameHeight() + 2 * ImGui::GetStyle().WindowPadding.y;
    const Rect band{column.min, {column.max.x, column.min.y + std::round(height)}};
    if (const CardAction action = session.lesson() != nullptr ? draw_card(session, view, arrangement, band)
                                                              : draw_tour_offer(arrangement, band)) {
        action(session, run);
    }
    return {{column.min.x, band.max.y}, column.max};
}

void draw_lesson_curtain(const Study& study, const Rect& rect) {
    const Panel panel("Lesson curtain", rect);
    heading("Your turn");
    paragraph(study.wants_cell()
                  ? fmt::format("Answer the lesson's question by clicking a cell of the map. Or pick one with "
                                "{}arrows, and press {}.",
                                modifiers_text({.ctrl = true, .shift = true}), chord_text({SDLK_RETURN, true, true}))
                  : "Answer the lesson's question with one of its buttons.");
    paragraph("The narration and the tables would give the answer away. They come back once you have answered.",
              ColourRole::dim_text);
}

void draw_lesson_pointers(const Study& study) {
    if (ImGui::IsPopupOpen(nullptr, ImGuiPopupFlags_AnyPopup)) {
        return;
    }
    const Rect screen{{0, 0}, to_point(ImGui::GetIO().DisplaySize)};
    for (const std::string& name : study.page().widgets) {
        if (const auto found = find_landmark(name)) {
            const Rect ring = found->grown(px(3)).within(screen.grown(-px(2)));
            ImGui::GetForegroundDrawList()->AddRect(to_imgui(ring.min), to_imgui(ring.max), colour(ColourRole::text),
                                                    px(5), ImDrawFlags_None, px(2));
        }
    }
}

} // namespace fovscope::ui
