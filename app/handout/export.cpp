#include "handout/export.hpp"

#include "platform/platform.hpp"
#include "render/svg.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <deque>

namespace fovscope {
namespace {

struct InlineFigure {
    std::string svg; ///< empty for no figure
    double width = 0;
    double height = 0;
    std::string caption;
};

struct InlineFigures {
    InlineFigure page;
    InlineFigure answer;
};

constexpr std::string_view handout_style = R"(
@page { margin: 16mm; }
html { color: #161a22; background: #fff; font: 16px/1.45 Inter, system-ui, sans-serif; }
body { max-width: 58em; margin: 2.5em auto; padding: 0 1em; overflow-wrap: anywhere; }
h1 { font-size: 1.9em; line-height: 1.2; margin: 0; }
h2 { font-size: 1.5em; margin: 0; }
h3 { font-size: 1em; margin: 0 0 .3em; color: #875200; }
p, ol { margin: 0 0 .7em; }
p, li, figcaption { white-space: pre-line; }
header { margin-bottom: 1em; break-after: avoid; }
header p, figcaption, .how { color: #555e70; font-size: .85em; }
section { display: flex; flex-wrap: wrap; gap: .4em 1.6em; padding: 1em 0; border-top: 1px solid #c9ced8; break-inside: avoid; }
section > div { flex: 1 1 17em; }
figure { flex: none; max-width: 100%; margin: 0 auto; }
figure svg { display: block; width: 100%; height: auto; }
figcaption { padding: .2em .8em 0; }
.question { border-left: 3px solid #875200; padding-left: .8em; }
#answers { margin-top: 4em; break-before: page; }
@media print {
  html { font-size: 10pt; }
  body, #answers { max-width: none; margin: 0; padding: 0; }
}
)";

/// The user's own words. Each paragraph takes the direction of its script.
std::string html_element(std::string_view tag, std::string_view text) {
    std::string content;
    for (const std::string_view line : split(trimmed(text), '\n')) {
        content += (content.empty() ? "" : "\n") + escaped_markup(line);
    }
    return content.empty() ? "" : fmt::format("<{0} dir=\"auto\">{1}</{0}>\n", tag, content);
}

std::string html_figure(const InlineFigure& figure) {
    if (figure.svg.empty()) {
        return {};
    }
    // In ems, so that it shrinks with the type in print; and never so tall that a sheet holds only one.
    constexpr double pixels_to_an_em = 18;
    constexpr double tallest = 27;
    const double width = std::min(figure.width / pixels_to_an_em, tallest * figure.width / figure.height);
    return fmt::format("<figure style=\"width: {:.1f}em\">\n{}{}</figure>\n", width, figure.svg,
                       html_element("figcaption", figure.caption));
}

std::string html_section(std::size_t index, std::string_view words, const InlineFigure& figure) {
    return fmt::format("<section>\n<div>\n<h3>{}</h3>\n{}</div>\n{}</section>\n", index + 1, words,
                       html_figure(figure));
}

std::string html_question(const HandoutQuestion& question) {
    std::string choices;
    for (const std::string& choice : question.choices) {
        choices += html_element("li", choice);
    }
    return fmt::format("<div class=\"question\">\n{}{}</div>\n", html_element("p", question.text),
                       choices.empty() ? "<p class=\"how\">On paper, mark the cell in the figure.</p>\n"
                                       : "<ol type=\"A\">\n" + choices + "</ol>\n");
}

std::string html_to_try(const HandoutPage& page) {
    return page.to_try.empty() ? "" : html_element("p", "Try it in fovscope: " + page.to_try);
}

/// One page that needs no other file and has no script. The answers start a new sheet, at the end.
/// `figures` has an entry for each page.
std::string handout_html(const Handout& handout, std::span<const InlineFigures> figures) {
    std::string pages;
    std::string answers;
    for (std::size_t index = 0; index < handout.pages.size(); ++index) {
        const HandoutPage& page = handout.pages[index];
        pages += html_section(
            index, html_element("p", page.text) + (page.question ? html_question(*page.question) : html_to_try(page)),
            figures[index].page);
        if (page.question) {
            answers += html_section(index,
                                    "<div class=\"question\">" + html_element("p", page.question->text) + "</div>\n" +
                                        html_element("p", page.question->answer) + html_to_try(page),
                                    figures[index].answer);
        }
    }
    if (!answers.empty()) {
        answers = "<div id=\"answers\">\n<header><h2>Answers</h2></header>\n" + answers + "</div>\n";
    }
    return fmt::format("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
                       "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                       "<title>{}</title>\n<style>{}</style>\n</head>\n<body>\n<header>\n{}{}</header>\n{}{}"
                       "</body>\n</html>\n",
                       escaped_markup(handout.title), handout_style, html_element("h1", handout.title),
                       html_element("p", handout.credit), pages, answers);
}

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
        text += users_text(page.illustration.document.view_state);
    }
    return request.form == HandoutForm::png ? undrawable_note(text) : std::nullopt;
}

} // namespace fovscope
