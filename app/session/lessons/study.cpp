#include "session/lessons/study.hpp"

#include "lessons/change.hpp"
#include "lessons/questions.hpp"
#include "support/text.hpp"

#include <cassert>

namespace fovscope {
namespace {

bool is_plain_question(const lessons::Question& question) {
    const auto* form = std::get_if<lessons::ChoiceQuestion>(&question.form);
    return form != nullptr && form->plain();
}

} // namespace

lessons::Bookmark Study::place_as_shown() const {
    lessons::Bookmark place = place_;
    if (Document shown = editor_.document(); shown != as_written_) {
        place.view = std::make_shared<const Document>(std::move(shown));
    }
    return place;
}

Study::Turned Study::turn_to(const lessons::Bookmark& place) {
    assert(place.page < place.lesson->pages.size());
    place_ = {place.lesson, place.page};
    Document document = page().document;
    std::string trouble;
    try {
        document = lessons::document_at(place);
    } catch (const std::exception& error) {
        trouble = capitalised(error.what()) + ".";
    }
    if (const auto& question = page().question; question && !place.view) {
        for (const std::string& name : question->telling_overlays) {
            document.view_state.overlays[name] = false;
        }
        document.view_state.explained.reset();
        document.view_state.comparison = {};
    }
    as_written_ = place.view ? std::nullopt : std::optional(document);
    anchored_in_.reset();
    anchored_ = true;
    standing_ = Standing::asked;
    feedback_.clear();
    cursor_.reset();
    marked_.reset();
    return {std::move(document), trouble};
}

bool Study::has_run() const {
    return editor_.last() > 0 && editor_.story().scene() == editor_.scene() &&
           lessons::is_lesson_sized(editor_.scene());
}

void Study::keep_anchored() {
    if (!has_run()) {
        return;
    }
    if (editor_.prepared().story == anchored_in_) {
        anchored_ = anchored_ && editor_.step() == anchored_at_;
        return;
    }
    const bool edited = anchored_in_ != nullptr;
    if (const auto step = edited && anchored_ ? find_anchor(editor_.story().timeline(), page().stop) : std::nullopt) {
        editor_.seek(*step);
    }
    anchored_in_ = editor_.prepared().story;
    anchored_at_ = editor_.step();
}

const lessons::Question* Study::open_question() const {
    const auto& question = page().question;
    return question && standing_ < Standing::solved ? &*question : nullptr;
}

bool Study::wants_cell() const {
    const lessons::Question* question = open_question();
    return question != nullptr && !std::holds_alternative<lessons::ChoiceQuestion>(question->form);
}

std::optional<Cell> Study::cursor() const {
    return wants_cell() && cursor_ && editor_.scene().map.contains(*cursor_) ? cursor_ : std::nullopt;
}

void Study::move_cursor(Cell offset) {
    const Cell from = cursor().value_or(editor_.scene().query.origin);
    cursor_ = editor_.scene().map.contains(from + offset) ? from + offset : from;
}

lessons::Solution Study::solution(const lessons::Question& question) const {
    try {
        return has_run() || is_plain_question(question)
                   ? solve(question, {editor_.story().timeline(), editor_.step(), page().stop})
                   : lessons::Solution{};
    } catch (const std::exception&) { // the edits took away something that the question is about
        return {};
    }
}

bool Study::all_answered() const {
    for (std::size_t index = 0; index < lesson().pages.size(); ++index) {
        if (lesson().pages[index].question && !answered_.contains(index)) {
            return false;
        }
    }
    return true;
}

bool Study::as_written(const lessons::Question& question, const lessons::Solution& found) const {
    return is_plain_question(question) ||
           (editor_.scene() == page().document.scene && found.accepts(stated_answer(question)) &&
            find_anchor(editor_.story().timeline(), page().stop) == editor_.step());
}

void Study::answer(const std::optional<lessons::Reply>& reply) {
    const lessons::Question* question = open_question();
    if (question == nullptr) {
        return;
    }
    feedback_is_new_ = true;
    editor_.update();
    const lessons::Solution found = solution(*question);
    marked_.reset();
    if (found.right.empty()) {
        standing_ = Standing::missed;
        feedback_ = "It has no answer here. Reset brings the page back.";
        return;
    }
    const lessons::Reply stated = stated_answer(*question);
    const lessons::Reply given = reply.value_or(found.accepts(stated) ? stated : found.right.front());
    if (const Cell* cell = std::get_if<Cell>(&given)) {
        marked_ = *cell;
        marked_revision_ = editor_.revision();
    }
    if (found.accepts(given)) {
        standing_ = reply ? Standing::solved : Standing::shown;
        answered_.insert(place_.page);
        show_solution(*question, found, given);
    } else {
        standing_ = Standing::missed;
        const Story& story = editor_.story();
        const std::string why = why_not(*question, given, story, {story.timeline(), editor_.step(), page().stop},
                                        as_written(*question, found));
        feedback_ = fmt::format("Not {}. {}", reply_text(*question, given), why.empty() ? "Try again." : why);
    }
}

void Study::show_solution(const lessons::Question& question, const lessons::Solution& found,
                          const lessons::Reply& reply) {
    const Story& story = editor_.story();
    const std::string_view opening = found.right.size() > 1 ? "One answer is" : "The answer is";
    feedback_ = fmt::format(
        "{} {}. {}", standing_ == Standing::solved ? "Right:" : opening, reply_text(question, reply),
        as_written(question, found) ? question.because
                                    : "That is for the run as you have it now. " + story.narration(found.shown_at));
    const ViewState& written = page().document.view_state;
    ViewState& view_state = editor_.view_state();
    view_state.overlays = written.overlays;
    view_state.comparison = written.comparison;
    if (written.explained && editor_.scene().map.contains(*written.explained)) {
        view_state.explained = written.explained;
    }
    editor_.seek(found.shown_at);
}

void Study::draw(Drawing& drawing) const {
    static constexpr Style right{
        .meaning = "the answer", .glyph = Glyph::box, .role = ColourRole::gain, .width = 3, .size = 1.08};
    static constexpr Style wrong{
        .meaning = "not this one", .glyph = Glyph::cross, .role = ColourRole::loss, .width = 3, .size = 0.6};
    if (const auto cell = cursor()) {
        drawing.mark_cell(styles::pointed_cell.named("your choice"), *cell);
    }
    if (marked_ && marked_revision_ == editor_.revision()) {
        drawing.mark_cell(standing_ == Standing::missed ? wrong : right, *marked_);
    }
}

} // namespace fovscope
