#include "lessons/capture.hpp"
#include "lessons/questions.hpp"
#include "stories/story.hpp"
#include "support/text.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/toolkit/text_area.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

ImVec2 lines_of_text(float lines) {
    return {room_across(), lines * ImGui::GetFontSize() + 2 * ImGui::GetStyle().FramePadding.y};
}

/// Its edits go into the draft as they are typed, so that closing it in any way loses nothing.
class QuestionDialog : public Dialog {
public:
    explicit QuestionDialog(LessonMaker& maker)
        : Dialog(fmt::format("Question on page {}", maker.chosen + 1), 640), maker_(maker),
          question_(maker.page().question.value_or(lessons::DraftQuestion{})) {
        question_.choices.resize(std::max<std::size_t>(question_.choices.size(), 2));
        const Document view = lessons::shown_by(maker.page());
        const auto story = Story::of(lessons::run_of(view.scene));
        const Step step = view.view_state.user_steps ? story->timeline().last()
                                                     : view.view_state.step.value_or(story->timeline().last());
        at_end_ = step >= story->timeline().last();
        events_ = lessons::foreseeable_after(story->timeline(), step);
        for (const lessons::Foreseeable& event : events_) {
            sentences_.push_back(story->event_sentence(event.step));
        }
        lessons::DraftQuestion trial = question_;
        answerable_ = lessons::take_answer_from_map(trial, maker.page());
    }

private:
    using Form = lessons::DraftQuestion::Form;

    void draw(DialogKey key) override {
        const lessons::DraftQuestion before = question_;
        static constexpr std::array<std::string_view, 3> forms{"Multiple choice", "Click a hidden cell",
                                                               "Click the next cell"};
        choose(forms, question_.form);
        if (ImGui::IsWindowAppearing()) {
            focus_next_item();
        }
        text_area("Question", question_.text, "The question", lines_of_text(2));
        if (question_.form == Form::choice) {
            draw_choices();
        } else {
            question_.form == Form::hidden_cell ? draw_hidden_cell() : draw_next_cell();
        }
        text_area("Reason", question_.because, "Why the right answer is right", lines_of_text(2));
        if (question_.form != before.form || question_.event != before.event) {
            answerable_ = lessons::take_answer_from_map(question_, maker_.page());
        }
        if (question_ != before && answerable_) {
            maker_.page().question = question_;
            maker_.touch();
        }
        const auto gap = lessons::gap_in(question_);
        label(gap && answerable_ ? shortened(fmt::format("It {}.", *gap), room_across(), Face::fine) : " ",
              ColourRole::dim_text, Face::fine);
        // The keys are not passed on: Return starts a new line here, and Esc would press the button that removes.
        const auto pressed = buttons({"Done", "Remove the question"}, DialogKey::none, answerable_);
        if (pressed == 1U && maker_.page().question) {
            lessons::DraftPage former = maker_.page();
            maker_.page().question.reset();
            maker_.touch();
            maker_.former.push_back({std::move(former), maker_.chosen, false});
        }
        if (pressed || key == DialogKey::cancel) {
            close();
        }
    }

    void draw_choices() {
        std::vector<lessons::DraftChoice>& choices = question_.choices;
        const bool free = !question_.follows_map();
        paragraph(free ? "Tick the right choice." : "Claims in the lesson's file decide which choice is right.",
                  ColourRole::dim_text);
        std::optional<std::size_t> removed;
        for (std::size_t index = 0; index < choices.size(); ++index) {
            ImGui::PushID(static_cast<int>(index));
            const bool right = index == question_.right_choice;
            {
                const EnabledIf enabled(free);
                if (button(right ? "✓" : " ", right ? Emphasis::primary : Emphasis::plain, px(28))) {
                    question_.right_choice = index;
                }
                add_landmark(fmt::format("Choice {} is right", index + 1));
            }
            ImGui::SameLine();
            const std::string name = fmt::format("Choice {}", index + 1);
            text_field(name, choices[index].text, name, room_across() * 0.33F);
            ImGui::SameLine();
            {
                const EnabledIf enabled(!right || !free);
                text_field(fmt::format("Why not {}", index + 1), choices[index].why_not,
                           right && free ? "" : "Why it is wrong (optional)",
                           room_across() - px(28) - ImGui::GetStyle().ItemSpacing.x);
            }
            ImGui::SameLine();
            const EnabledIf enabled(free && choices.size() > 2);
            if (button("×", Emphasis::plain, px(28))) {
                removed = index;
            }
            tooltip("Remove this choice");
            ImGui::PopID();
        }
        if (removed) {
            choices.erase(choices.begin() + static_cast<std::ptrdiff_t>(*removed));
            question_.right_choice -= question_.right_choice > 0 && *removed <= question_.right_choice ? 1U : 0U;
        }
        const EnabledIf enabled(free && choices.size() < lessons::max_choices);
        if (button("Add a choice")) {
            choices.emplace_back();
        }
    }

    void draw_hidden_cell() const {
        if (!answerable_) {
            paragraph("No cell is hidden on this page.", ColourRole::loss);
            return;
        }
        paragraph(fmt::format(
                      "The reader clicks the map. Any cell that the run leaves hidden is right, such as {}.{}",
                      question_.right_cell,
                      at_end_
                          ? " This page shows the finished run, which gives that away: step back, and update the page."
                          : ""),
                  ColourRole::dim_text);
    }

    void draw_next_cell() {
        if (events_.empty() && !answerable_) {
            paragraph("Nothing comes next on this page. Step back in the run, and update the page.", ColourRole::loss);
            return;
        }
        if (question_.event.empty()) {
            question_.event = events_.front().event;
        }
        paragraph("The reader clicks the cell where this happens next:", ColourRole::dim_text);
        const auto chosen = std::find_if(events_.begin(), events_.end(), [this](const lessons::Foreseeable& each) {
            return each.event == question_.event;
        });
        if (const auto clicked = drop_down("Event", sentences_, static_cast<std::size_t>(chosen - events_.begin()))) {
            question_.event = events_[*clicked].event;
        }
        paragraph(answerable_ ? fmt::format("The answer is {}. It follows the map if the reader edits it.",
                                            question_.right_cell)
                              : "Choose one.",
                  ColourRole::dim_text);
    }

    LessonMaker& maker_;
    lessons::DraftQuestion question_;
    std::vector<lessons::Foreseeable> events_;
    std::vector<std::string> sentences_;
    bool at_end_ = false;
    bool answerable_ = true;
};

class LessonDetailsDialog : public Dialog {
public:
    explicit LessonDetailsDialog(LessonMaker& maker) : Dialog("Something to try, and a credit", 560), maker_(maker) {}

private:
    void draw(DialogKey key) override {
        label(fmt::format("To try on page {}", maker_.chosen + 1));
        bool changed = text_area("To try", maker_.page().to_try, "Such as: Erase the pillar, and see what appears.",
                                 lines_of_text(3));
        label("Credit, under every page");
        changed = text_field("Credit", maker_.draft.credit, "Such as your name", 0) || changed;
        if (changed) {
            maker_.touch();
        }
        if (buttons({"Done"}, key == DialogKey::cancel ? key : DialogKey::none)) {
            close();
        }
    }

    LessonMaker& maker_;
};

} // namespace

std::unique_ptr<Dialog> lesson_question_dialog(LessonMaker& maker) {
    return std::make_unique<QuestionDialog>(maker);
}

std::unique_ptr<Dialog> lesson_details_dialog(LessonMaker& maker) {
    return std::make_unique<LessonDetailsDialog>(maker);
}

} // namespace fovscope::ui
