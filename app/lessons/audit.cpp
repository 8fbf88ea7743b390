#include "lessons/audit.hpp"

#include "drawing/fonts.hpp"
#include "figures/panes.hpp"
#include "lessons/change.hpp"
#include "lessons/questions.hpp"
#include "stories/common/quoted_numbers.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"
#include <algorithm>
#include <cmath>

namespace fovscope::lessons {
namespace {

/// A reader can count this far by eye, so a number up to it need not be on the screen.
constexpr double countable = 12;
constexpr Step steps_tried = 8; // how far a reader who is told to press → is expected to go

/// The numbers that the window shows.
class Screen {
public:
    /// The document at the page's stop, then up to `further` steps on, and at its end if `to_end`.
    void look_at(const Document& document, const Anchor& stop, Step further, bool to_end) {
        Progress unwatched;
        PreparedView view = prepare(document, unwatched);
        const Step first = std::min(find_anchor(view.story->timeline(), stop).value_or(view.last()), view.last());
        for (Step step = first; step <= std::min(first + further, view.last()); ++step) {
            look_at(view, step);
        }
        if (to_end) {
            look_at(view, view.last());
        }
    }

    void look_at(PreparedView view, Step step) {
        view.view_state.step = step;
        const fov::Query& query = view.scene->query;
        read(caption_of(view));
        read(fmt::format("{} {} {} {}", view.last(), query.radius, view.scene->map.width(), view.scene->map.height()));
        read(query.arc ? fmt::format("{} {}", query.arc->from, query.arc->to) : "");
        const SideTable table = view.story->table(view.step());
        read(table.title + " " + table.footnote.value_or(""));
        for (std::size_t row = 0; row < table.rows; ++row) {
            for (const std::string& entry : table.row(row)) {
                read(entry);
            }
        }
        for (const Annotation& annotation : view.view_state.annotations) {
            read(annotation.text);
        }
        for (std::size_t pane = 0; pane < pane_count(view); ++pane) {
            read(pane_count(view) > 1 ? pane_title(view, pane).detail : "");
            const Drawing drawing = draw_pane(view, pane, {view.scene->map.bounds(), 40});
            for (const Label& label : drawing.labels()) {
                read(label.text);
            }
        }
    }

    [[nodiscard]] bool shows(const QuotedNumber& number) const {
        return std::any_of(values_.begin(), values_.end(), [&](double value) { return number.agrees_with(value); });
    }

    void add(double value) { values_.push_back(value); }

private:
    void read(std::string_view text) {
        for (const QuotedNumber& number : quoted_numbers(text)) {
            add(number.value);
        }
    }

    std::vector<double> values_;
};

bool is_plain(const QuotedNumber& number) {
    const auto is_countable = [](double value) { return std::abs(value) <= countable; };
    switch (number.kind) {
    case QuotedNumber::Kind::whole: return is_countable(number.value);
    case QuotedNumber::Kind::angle: return std::fmod(number.value, 45) == 0;
    case QuotedNumber::Kind::decimal: return number.agrees_with(0.5);
    case QuotedNumber::Kind::fraction: break;
    }
    const double below = parse_real(number.text.substr(number.text.find('/') + 1)).value_or(countable + 1);
    return is_countable(below) && is_countable(std::round(number.value * below));
}

/// Whether a number is what the sum before it comes to, from left to right: "4·3/5 is 2.4", "153 − 105 = 48".
bool is_worked_out(std::string_view text, std::span<const QuotedNumber> numbers, std::size_t index) {
    const auto gap_before = [&](std::size_t at) {
        const std::size_t start = numbers[at - 1].start + numbers[at - 1].text.size();
        return trimmed(text.substr(start, numbers[at].start - start));
    };
    const auto apply = [](std::string_view sign, double a, double b) -> std::optional<double> {
        if (sign == "+" || sign == "−") {
            return sign == "+" ? a + b : a - b;
        }
        if (sign == "×" || sign == "·") {
            return a * b;
        }
        return (sign == "÷" || sign == "/") && b != 0 ? std::optional(a / b) : std::nullopt;
    };
    if (index < 1 || (gap_before(index) != "=" && gap_before(index) != "is")) {
        return false;
    }
    std::size_t first = index - 1;
    while (first > 0 && apply(gap_before(first), 1, 1)) {
        --first;
    }
    double total = numbers[first].value;
    for (std::size_t at = first + 1; at < index; ++at) {
        total = apply(gap_before(at), total, numbers[at].value).value_or(0);
    }
    return numbers[index].agrees_with(total);
}

/// What the reader has before them on the page, and once its question is answered.
Screen screen_of(const Page& page) {
    Screen screen;
    screen.look_at(page.document, page.stop, 0, false);
    Progress unwatched;
    const PreparedView view = prepare(page.document, unwatched);
    const Timeline& timeline = view.story->timeline();
    if (const auto step = page.question ? find_anchor(timeline, page.stop) : std::nullopt) {
        screen.look_at(view, solve(*page.question, {timeline, *step, page.stop}).shown_at);
    }
    screen.add(1.0 * page.document.scene.map.width() * page.document.scene.map.height());
    for (const double value : page.given) {
        screen.add(value);
    }
    return screen;
}

void look_at_outcomes(const Page& page, Screen& screen) {
    screen.look_at(page.document, page.stop, steps_tried, true);
    for (const Claim& claim : page.outcome) {
        if (claim.with) {
            screen.look_at(changed(page.document, *claim.with), page.stop, 0, true);
        }
    }
}

void audit_question(const Question& question, const RunPosition& at, const std::string& path, Audit& found) {
    ++found.questions;
    const Solution solution = solve(question, at);
    if (solution.right.empty()) {
        found.faults.push_back(path + ".ask: it has no answer on this scene");
    } else if (!solution.accepts(stated_answer(question))) {
        found.faults.push_back(
            fmt::format("{}.ask.answer: the run gives {}", path, reply_text(question, solution.right.front())));
    }
    const auto* choices = std::get_if<ChoiceQuestion>(&question.form);
    if (choices != nullptr && choices->then && !find_anchor(at.timeline, *choices->then, at.step)) {
        found.faults.push_back(path + ".ask.then: that event never follows the page's stop");
    }
}

void audit_characters(std::string_view text, const std::string& path, Audit& found) {
    if (const auto missing = missing_glyphs(text, Surface::panel)) {
        found.faults.push_back(fmt::format("{}: {}", path, *missing));
    }
}

void audit_page_characters(const Page& page, const std::string& path, Audit& found) {
    for (const PageText& each : texts_of(page)) {
        audit_characters(each.text, fmt::format("{}.{}", path, each.path), found);
    }
    for (const Annotation& label : page.document.view_state.annotations) {
        if (const auto missing =
                label.kind == Annotation::Kind::label ? missing_glyphs(label.text, Surface::figure) : std::nullopt) {
            found.faults.push_back(fmt::format("{}.scene.monsters: {}", path, *missing));
        }
    }
}

/// False if the page's stop never comes.
bool audit_run(const Page& page, const std::string& path, Audit& found) {
    const Timeline timeline = run_of(page.document.scene);
    const auto step = find_anchor(timeline, page.stop);
    if (!step) {
        found.faults.push_back(path + ".stop: that event never happens");
        return false;
    }
    const RunPosition at{timeline, *step, page.stop};
    for (const auto* claims : {&page.claims, &page.outcome}) {
        for (const Claim& claim : *claims) {
            ++found.claims;
            const std::vector<std::string> faults = faults_of(claim, at);
            found.faults.insert(found.faults.end(), faults.begin(), faults.end());
        }
    }
    if (page.question) {
        audit_question(*page.question, at, path, found);
    }
    return true;
}

void audit_page(const Page& page, const std::string& path, Audit& found) {
    audit_page_characters(page, path, found);
    if (!audit_run(page, path, found)) {
        return;
    }
    for (const std::string& note : unseen_numbers(page)) {
        found.notes.push_back(fmt::format("{}.{}", path, note));
    }
}

} // namespace

std::vector<PageText> texts_of(const Page& page) {
    std::vector<PageText> texts{{"text", page.text}};
    if (page.question) {
        texts.push_back({"ask.text", page.question->text});
        texts.push_back({"ask.because", page.question->because});
        const auto* form = std::get_if<ChoiceQuestion>(&page.question->form);
        for (std::size_t index = 0; form != nullptr && index < form->choices.size(); ++index) {
            texts.push_back({fmt::format("ask.choices[{}].text", index), form->choices[index].text});
            texts.push_back({fmt::format("ask.choices[{}].why_not", index), form->choices[index].why_not});
        }
    }
    texts.push_back({"try.text", page.to_try});
    return texts;
}

std::vector<std::string> unseen_numbers(const Page& page) {
    Screen screen = screen_of(page);
    std::vector<std::string> unseen;
    for (const auto& [path, text] : texts_of(page)) {
        if (path.starts_with("ask.choices") && path.ends_with(".text")) {
            continue; // most choices are meant to be wrong
        }
        if (path == "try.text" && !text.empty()) {
            look_at_outcomes(page, screen);
        }
        const std::vector<QuotedNumber> numbers = quoted_numbers(text);
        for (std::size_t index = 0; index < numbers.size(); ++index) {
            const QuotedNumber& number = numbers[index];
            if (!is_plain(number) && !screen.shows(number)) {
                if (!is_worked_out(text, numbers, index)) {
                    unseen.push_back(fmt::format("{}: {} is neither on the screen nor worked out", path, number.text));
                }
                screen.add(number.value);
            }
        }
    }
    return unseen;
}

std::vector<std::string> page_faults(const Page& page) {
    Audit found;
    audit_run(page, "page", found);
    return found.faults;
}

Audit audit(const Lesson& lesson) {
    Audit found;
    audit_characters(lesson.title, "title", found);
    audit_characters(lesson.topic, "topic", found);
    audit_characters(lesson.credit, "credit", found);
    for (std::size_t index = 0; index < lesson.pages.size(); ++index) {
        const std::string path = fmt::format("pages[{}]", index);
        try {
            audit_page(lesson.pages[index], path, found);
        } catch (const std::exception& error) {
            found.faults.push_back(fmt::format("{}: {}", path, error.what()));
        }
    }
    return found;
}

} // namespace fovscope::lessons
