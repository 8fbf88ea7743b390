#include "handout/html.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace fovscope {
namespace {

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

} // namespace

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

} // namespace fovscope
