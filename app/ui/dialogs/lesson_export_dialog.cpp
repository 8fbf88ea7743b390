#include "handout/handout.hpp"
#include "session/files/saving.hpp"
#include "session/lessons/making.hpp"
#include "support/text.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/dialogs/export_parts.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

class LessonExportDialog : public Dialog {
public:
    LessonExportDialog(ExportParts parts, std::shared_ptr<const lessons::Lesson> lesson)
        : Dialog("Export the lesson", 480), parts_(parts), lesson_(std::move(lesson)) {
        request_.figure.theme = &theme_named("light");
    }

private:
    void draw(DialogKey key) override {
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
            *chosen == 0
                ? close([parts = parts_, lesson = lesson_, request = request_] { choose_file(parts, lesson, request); })
                : close();
        }
    }

    static void choose_file(ExportParts parts, const std::shared_ptr<const lessons::Lesson>& lesson,
                            HandoutRequest request) {
        constexpr std::array endings{".html", ".png", ".svg"};
        const std::string name = file_stem_for(lesson->title) + endings.at(static_cast<std::size_t>(request.form));
        const auto handout = std::make_shared<const Handout>(handout_of(lesson, Progress{}));
        run_export(parts, suggested_path(parts.session, "").parent_path() / name,
                   [parts, handout, request](const std::filesystem::path& path) mutable {
                       request.path = path;
                       return ExportTo{handout_files(*handout, request),
                                       [parts, handout, request] { parts.exporter.start(handout, request); }};
                   });
    }

    ExportParts parts_;
    std::shared_ptr<const lessons::Lesson> lesson_;
    HandoutRequest request_;
    bool narrated_ = true;
};

} // namespace

std::unique_ptr<Dialog> lesson_export_dialog(ExportParts parts, std::shared_ptr<const lessons::Lesson> lesson) {
    return std::make_unique<LessonExportDialog>(parts, std::move(lesson));
}

} // namespace fovscope::ui
