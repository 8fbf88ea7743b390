#include "handout/handout.hpp"
#include "support/text.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/dialogs/export_parts.hpp"
#include "ui/file_actions.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

class LessonExportDialog : public Dialog {
public:
    explicit LessonExportDialog(std::shared_ptr<const lessons::Lesson> lesson)
        : Dialog("Export the lesson", 480), lesson_(std::move(lesson)) {
        request_.figure.theme = &theme_named("light");
    }

private:
    void draw(App& app, DialogKey key) override {
        paragraph(fmt::format("{} · {}", lesson_->title, counted(lesson_->pages.size(), "page")));
        gap(2);
        field_name("Format", export_name_room);
        choose(std::array<std::string_view, 3>{"Handout", "PNG figures", "SVG figures"}, request_.form);
        paragraph(request_.form == HandoutForm::html
                      ? "One HTML file to read or print: the text, figures and questions, and then the answers."
                      : "A numbered file for each page, and another where an answer changes the picture.",
                  ColourRole::dim_text, Face::fine);
        draw_theme_choice(request_.figure.theme);
        if (request_.form == HandoutForm::png) {
            field_name("Scale", export_name_room);
            real_field("Scale", request_.figure.scale, 0.25, 16, px(52));
        }
        gap(2);
        checkbox("Narration under each figure", narrated_);
        checkbox("Procedure and side table", request_.figure.procedure);
        request_.figure.caption = narrated_ ? Caption::narration : Caption::none;
        if (const auto chosen = buttons({"Export…", "Cancel"}, key)) {
            *chosen == 0 ? close([&app, lesson = lesson_, request = request_] { choose_file(app, lesson, request); })
                         : close();
        }
    }

    static void choose_file(App& app, const std::shared_ptr<const lessons::Lesson>& lesson, HandoutRequest request) {
        constexpr std::array endings{".html", ".png", ".svg"};
        const std::string name = file_stem_for(lesson->title) + endings.at(static_cast<std::size_t>(request.form));
        const auto handout = std::make_shared<const Handout>(handout_of(lesson, Progress{}));
        choose_export_file(app, suggested_path(app, "").parent_path() / name,
                           [&app, handout, request](const std::filesystem::path& path) mutable {
                               request.path = path;
                               confirm_overwrite(app, handout_files(*handout, request), [&app, handout, request] {
                                   app.exporter.start(handout, request);
                                   app.dialogs.open(export_progress_dialog());
                               });
                           });
    }

    std::shared_ptr<const lessons::Lesson> lesson_;
    HandoutRequest request_;
    bool narrated_ = true;
};

} // namespace

std::unique_ptr<Dialog> lesson_export_dialog(const App& app) {
    return std::make_unique<LessonExportDialog>(lesson_at_hand(app));
}

} // namespace fovscope::ui
