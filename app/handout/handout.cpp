#include "handout/handout.hpp"

#include "lessons/questions.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope {
namespace lessons {
namespace {

bool points_at_procedure(const Page& page) {
    return std::ranges::any_of(page.widgets,
                               [](const std::string& name) { return name == "Procedure" || name == "Side table"; });
}

/// As the window shows it while the question is open.
Illustration while_asking(Illustration illustration, const Question& question) {
    ViewState& view = illustration.document.view_state;
    for (const std::string& name : question.telling_overlays) {
        view.overlays[name] = false;
    }
    view.explained.reset();
    view.comparison = {};
    illustration.procedure = false;
    return illustration;
}

Illustration once_answered(Illustration illustration, const Page& page, const Question& question) {
    ViewState& view = illustration.document.view_state;
    const auto* choices = std::get_if<ChoiceQuestion>(&question.form);
    if (choices == nullptr || choices->then) {
        const Timeline run = run_of(illustration.document.scene);
        const Solution solution = solve(question, {run, view.step.value_or(run.last()), page.stop});
        if (!solution.right.empty()) {
            view.step = solution.shown_at < run.last() ? std::optional(solution.shown_at) : std::nullopt;
        }
    }
    if (const Reply answer = stated_answer(question); std::holds_alternative<Cell>(answer)) {
        const Cell cell = std::get<Cell>(answer);
        add_annotations(view.annotations,
                        {Annotation::on_cells(Annotation::Kind::cells, page.document.scene.map.geometry(), {cell, cell},
                                              "", true)});
    }
    return illustration;
}

std::string answer_sentence(const Question& question) {
    const Reply answer = stated_answer(question);
    std::string text = reply_text(question, answer);
    if (const std::size_t* choice = std::get_if<std::size_t>(&answer)) {
        text = fmt::format("{}, {}", choice_letter(*choice), text);
    }
    const bool one_of_many = std::holds_alternative<HiddenCellQuestion>(question.form);
    return fmt::format("{} {}. {}", one_of_many ? "One answer is" : "The answer is", text, question.because);
}

HandoutPage handout_page(const Bookmark& place) {
    const Page& page = place.lesson->pages[place.page];
    const Illustration written{document_at(place), page.area, points_at_procedure(page)};
    if (!page.question) {
        return {page.text, written, page.to_try};
    }
    const Question& question = *page.question;
    Illustration asking = while_asking(written, question);
    HandoutQuestion asked{question.text, {}, answer_sentence(question)};
    if (const auto* form = std::get_if<ChoiceQuestion>(&question.form)) {
        for (const Choice& choice : form->choices) {
            asked.choices.push_back(choice.text);
        }
    }
    if (Illustration answered = once_answered(written, page, question);
        answered.document != asking.document || answered.procedure) {
        asked.answered = std::move(answered);
    }
    return {page.text, std::move(asking), page.to_try, std::move(asked)};
}

} // namespace
} // namespace lessons

Handout handout_of(const std::shared_ptr<const lessons::Lesson>& lesson, const Progress& progress) {
    Handout handout{lesson->title, lesson->credit};
    for (std::size_t page = 0; page < lesson->pages.size(); ++page) {
        progress.check();
        handout.pages.push_back(lessons::handout_page({lesson, page}));
    }
    return handout;
}

} // namespace fovscope
