#include "handout/export.hpp"

#include "handout/html.hpp"
#include "platform/platform.hpp"
#include "render/svg.hpp"
#include "support/problem.hpp"

#include <deque>

namespace fovscope {
namespace {

struct NumberedFigure {
    std::size_t page = 0;
    bool of_answer = false;
    bool asks = false; ///< its narration and its table could tell the answer
    const Illustration* illustration = nullptr;
};

std::vector<NumberedFigure> figures_of(const Handout& handout) {
    std::vector<NumberedFigure> figures;
    for (std::size_t index = 0; index < handout.pages.size(); ++index) {
        const HandoutPage& page = handout.pages[index];
        const bool has_answer_figure = page.question && page.question->answered;
        figures.push_back({index, false, page.question.has_value(), &page.illustration});
        if (has_answer_figure) {
            figures.push_back({index, true, false, &*page.question->answered});
        }
    }
    return figures;
}

FigureOptions options_for(const NumberedFigure& numbered, const PreparedView& prepared, const HandoutRequest& request) {
    const Illustration& illustration = *numbered.illustration;
    FigureOptions options = request.figure;
    options.area = illustration.area;
    options.highlight = illustration.highlight;
    options.procedure = (options.procedure || illustration.procedure) && !numbered.asks && !prepared.is_sheet();
    if (numbered.asks || request.form == HandoutForm::html) { // where the page sets the caption itself
        options.caption = Caption::none;
    }
    return options;
}

} // namespace

std::vector<std::filesystem::path> handout_files(const Handout& handout, const HandoutRequest& request) {
    if (request.form == HandoutForm::html) {
        return {request.path};
    }
    std::vector<std::filesystem::path> files;
    for (const NumberedFigure& figure : figures_of(handout)) {
        files.push_back(request.path.parent_path() / fmt::format("{}-{:02}{}.{}", request.path.stem().string(),
                                                                 figure.page + 1, figure.of_answer ? "-answer" : "",
                                                                 request.form == HandoutForm::png ? "png" : "svg"));
    }
    return files;
}

void export_handout(const Handout& handout, const HandoutRequest& request, const PainterSource& painter,
                    Progress& progress) {
    check_folder_of(request.path);
    const std::vector<NumberedFigure> figures = figures_of(handout);
    const std::vector<std::filesystem::path> files = handout_files(handout, request);
    std::deque<platform::PendingFile> drafts;
    std::vector<InlineFigures> inlined(handout.pages.size());
    for (std::size_t index = 0; index < figures.size(); ++index) {
        const NumberedFigure& numbered = figures[index];
        const auto done = [&](double part) {
            progress.report((static_cast<double>(index) + part) / static_cast<double>(figures.size()));
        };
        const PreparedView prepared = prepare(numbered.illustration->document, progress);
        const Step step = prepared.step();
        const Figure figure(prepared, options_for(numbered, prepared, request), std::span(&step, 1), progress);
        if (request.form == HandoutForm::png) {
            drafts.emplace_back(files[index], png_of(figure, step, request.carry_scene, painter(), done));
        } else if (request.form == HandoutForm::svg) {
            drafts.emplace_back(files[index], svg_of(figure.at(step), done));
        } else {
            const bool captioned = request.figure.caption != Caption::none && !numbered.asks;
            InlineFigure& place = numbered.of_answer ? inlined[numbered.page].answer : inlined[numbered.page].page;
            place = {svg_of(figure.at(step), done, fmt::format("f{}", index + 1)),
                     figure.width() / request.figure.scale, figure.height() / request.figure.scale,
                     captioned ? caption_of(prepared) : ""};
        }
    }
    if (request.form == HandoutForm::html) {
        drafts.emplace_back(request.path, handout_html(handout, inlined));
    }
    progress.check();
    for (platform::PendingFile& draft : drafts) {
        draft.publish();
    }
}

std::optional<std::string> missing_glyphs_note(const Handout& handout, const HandoutRequest& request) {
    std::string text;
    for (const HandoutPage& page : handout.pages) {
        text += users_text(page.illustration.document.scene, page.illustration.document.view_state,
                           page.illustration.highlight);
    }
    return request.form == HandoutForm::png ? undrawable_note(text) : std::nullopt;
}

} // namespace fovscope
