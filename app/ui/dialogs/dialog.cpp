#include "ui/dialogs/dialog.hpp"

#include "support/text.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

class QuestionBox : public Dialog {
public:
    QuestionBox(std::string title, std::string text, std::vector<Answer> answers)
        : Dialog(std::move(title), 480), text_(std::move(text)), answers_(std::move(answers)) {}

    [[nodiscard]] std::string text() const override { return text_; }

private:
    void draw(DialogKey key) override {
        paragraph(text_);
        std::vector<std::string> labels;
        labels.reserve(answers_.size());
        for (const Answer& answer : answers_) {
            labels.push_back(answer.label);
        }
        if (const auto chosen = buttons(labels, key)) {
            close(answers_[*chosen].action);
        }
    }

    std::string text_;
    std::vector<Answer> answers_;
};

} // namespace

std::optional<std::size_t> Dialog::buttons(const std::vector<std::string>& labels, DialogKey key, bool first_enabled) {
    const auto width_for = [](const std::string& text) { return std::max(px(92), text_width(text) + px(28)); };
    float total = -ImGui::GetStyle().ItemSpacing.x;
    for (const std::string& text : labels) {
        total += width_for(text) + ImGui::GetStyle().ItemSpacing.x;
    }
    gap(6);
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + room_across() - total);
    std::optional<std::size_t> chosen;
    for (std::size_t index = labels.size(); index-- > 0;) {
        const EnabledIf enabled(index > 0 || first_enabled);
        if (button(labels[index], index == 0 ? Emphasis::primary : Emphasis::plain, width_for(labels[index]))) {
            chosen = index;
        }
        if (index > 0) {
            ImGui::SameLine();
        }
    }
    if (key == DialogKey::accept && first_enabled) {
        return 0;
    }
    return key == DialogKey::cancel ? labels.size() - 1 : chosen;
}

std::unique_ptr<Dialog> question_box(std::string title, std::string question, std::vector<Answer> answers) {
    return std::make_unique<QuestionBox>(std::move(title), std::move(question), std::move(answers));
}

void Dialogs::draw(Front& front) {
    constexpr const char* popup = "dialog";
    const DialogKey key = std::exchange(key_, DialogKey::none);
    if (empty()) {
        return;
    }
    Dialog& dialog = *stack_.back();
    if (!ImGui::IsPopupOpen(popup)) {
        ImGui::OpenPopup(popup);
    }
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const float width = std::min(px(dialog.width_), screen.x - px(16));
    ImGui::SetNextWindowPos({screen.x / 2, screen.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSizeConstraints({width, 0}, {width, screen.y - px(16)});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, px(8));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2{px(20), px(16)});
    const bool visible = ImGui::BeginPopupModal(
        popup, nullptr, ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_AlwaysAutoResize);
    ImGui::PopStyleVar(2);
    if (!visible) {
        return;
    }
    label(shortened(dialog.title(), room_across(), Face::title), ColourRole::text, Face::title);
    gap(2);
    dialog.draw(key);
    // The next dialog is a popup of its own, so that it is measured afresh before it is seen.
    if (dialog.closed_ || stack_.back().get() != &dialog) {
        ImGui::CloseCurrentPopup();
    }
    ImGui::EndPopup();
    if (dialog.closed_) {
        const std::function<void()> then = std::move(dialog.then_);
        const std::string title = dialog.title();
        std::erase_if(stack_, [&dialog](const auto& other) { return other.get() == &dialog; });
        if (then) {
            front.attempt(title, then);
        }
    }
}

} // namespace fovscope::ui
