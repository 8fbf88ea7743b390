#include "lessons/capture.hpp"

#include "lessons/audit.hpp"
#include "lessons/change.hpp"
#include "lessons/draft.hpp"
#include "lessons/json_parts.hpp"
#include "lessons/questions.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"
#include "timeline/event_text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace fovscope::lessons {
namespace {

/// Names the step's event by its kind and its cell, not by its number, so that it is found again after a reader's edit.
JsonText stop_at(const Timeline& timeline, Step step) {
    if (step >= timeline.last()) {
        return "";
    }
    if (step == 0) {
        return R"("start")";
    }
    const fov::Event event = timeline.at(step);
    nlohmann::json stop{{"kind", kind_of(event)}};
    auto cell = cell_of(event);
    if (cell && timeline.scene().map.contains(*cell) && nlohmann::json::parse(event_json(event)).contains("cell")) {
        stop["cell"] = {cell->x, cell->y};
    } else {
        cell.reset();
    }
    std::size_t nth = 1;
    for (Step earlier = 1; earlier < step; ++earlier) {
        nth += kind_of(timeline.at(earlier)) == kind_of(event) && (!cell || cell_of(timeline.at(earlier)) == cell) ? 1U
                                                                                                                   : 0U;
    }
    if (nth > 1) {
        stop["nth"] = nth;
    }
    return stop.dump();
}

/// The page with only its scene and its stop, and a placeholder text so that `read_page` accepts it.
DraftPage bare_view(const DraftPage& page) {
    return {.document = page.document, .stop = page.stop, .text = "-"};
}

bool holds_on_its_view(const DraftPage& page) {
    try {
        return page_faults(page_from(page)).empty();
    } catch (const std::exception&) {
        return false;
    }
}

/// Returns how many it took out.
std::size_t drop_untrue_claims(JsonText& claims, const DraftPage& page) {
    if (claims.empty()) {
        return 0;
    }
    const nlohmann::json all = nlohmann::json::parse(claims);
    nlohmann::json kept = nlohmann::json::array();
    DraftPage trial = bare_view(page);
    for (const nlohmann::json& claim : all) {
        trial.claims = '[' + claim.dump() + ']';
        if (holds_on_its_view(trial)) {
            kept.push_back(claim);
        }
    }
    claims = kept.empty() ? "" : kept.dump();
    return all.size() - kept.size();
}

void drop_what_no_longer_holds(DraftPage& page, std::vector<std::string>& dropped) {
    if (const std::size_t count = drop_untrue_claims(page.claims, page) + drop_untrue_claims(page.outcome, page);
        count > 0) {
        dropped.push_back(counted(count, "claim"));
    }
    if (page.question && !take_answer_from_map(*page.question, page)) {
        page.question.reset();
        dropped.emplace_back("the question");
    }
}

/// The question with placeholder texts and a placeholder answer, so that `read_page` accepts it on any map.
DraftQuestion bare_question(DraftQuestion question) {
    question.text = question.because = "-";
    question.right_cell = {};
    question.then.clear();
    for (std::size_t index = 0; index < question.choices.size(); ++index) {
        question.choices[index].text = std::to_string(index);
        question.choices[index].why_not.clear();
    }
    return question;
}

bool follows(const JsonText& anchor, const RunPosition& at) {
    try {
        const nlohmann::json json = nlohmann::json::parse(anchor);
        return find_anchor(at.timeline, anchor_in(JsonNode(json), at.timeline.scene().map), at.step).has_value();
    } catch (const Problem&) {
        return false;
    }
}

} // namespace

std::vector<std::string> capture(DraftPage& page, const Document& document, const std::optional<Rect>& area) {
    const Map& map = document.scene.map;
    if (!is_lesson_sized(document.scene)) {
        refuse("the map is {}×{}, and a lesson's may have {} cells, at most {} on a side. Select a part of it, and use "
               "Edit > Crop to the selection",
               map.width(), map.height(), grouped(max_lesson_cells), max_lesson_side);
    }
    DraftPage captured = page;
    captured.area = area;
    Document still = document;
    std::erase_if(still.view_state.overlays, [](const auto& choice) { return !is_overlay(choice.first); });
    const auto step = still.view_state.user_steps ? std::nullopt : std::exchange(still.view_state.step, std::nullopt);
    captured.document = changed({}, change_between({}, still));
    const Timeline timeline = run_of(captured.document.scene);
    const Step shown = std::min(step.value_or(timeline.last()), timeline.last());
    if (page.stop.empty() ||
        shown_by(captured).view_state.step != shown) { // a stop that still finds the step is kept as written
        captured.stop = stop_at(timeline, shown);
    }
    page_from(bare_view(captured));
    std::vector<std::string> dropped;
    drop_what_no_longer_holds(captured, dropped);
    page = std::move(captured);
    return dropped;
}

Document shown_by(const DraftPage& page) {
    Document document = page.document;
    try {
        if (!page.stop.empty()) {
            const Timeline timeline = run_of(document.scene);
            const auto step = find_anchor(timeline, page_from(bare_view(page)).stop);
            document.view_state.step = step == timeline.last() ? std::nullopt : step;
        }
    } catch (const std::exception&) {
        return page.document;
    }
    return document;
}

bool take_answer_from_map(DraftQuestion& question, const DraftPage& page) {
    try {
        DraftPage trial = bare_view(page);
        trial.question = bare_question(question);
        const Page read = page_from(trial);
        const Timeline timeline = run_of(read.document.scene);
        const RunPosition at{timeline, find_anchor(timeline, read.stop).value_or(timeline.last()), read.stop};
        const Solution solution = solve(read.question.value(), at);
        if (solution.right.empty()) {
            return false;
        }
        if (question.form == DraftQuestion::Form::choice) {
            question.right_choice = std::get<std::size_t>(solution.right.front());
        } else if (question.right_cell == Cell{} ||
                   !solution.accepts(question.right_cell)) { // (0, 0) stands for no answer yet
            question.right_cell = std::get<Cell>(solution.right.front());
        }
        if (!question.then.empty() && !follows(question.then, at)) {
            question.then.clear();
        }
        return true;
    } catch (const std::exception&) {
        return false;
    }
}

std::vector<Foreseeable> foreseeable_after(const Timeline& timeline, Step step) {
    std::vector<Foreseeable> found;
    std::vector<std::string_view> met;
    for (Step next = step + 1; next <= timeline.last(); ++next) {
        const std::string_view kind = kind_of(timeline.at(next));
        if (std::find(met.begin(), met.end(), kind) != met.end()) {
            continue;
        }
        met.push_back(kind);
        const auto cell = cell_of(timeline.at(next));
        if (cell && timeline.scene().map.contains(*cell) && cell != timeline.scene().query.origin) {
            found.push_back({nlohmann::json{{"kind", kind}}.dump(), next});
        }
    }
    // The cell that the page already marks makes the poorest question.
    const auto marked = step > 0 && step <= timeline.last() ? cell_of(timeline.at(step)) : std::nullopt;
    const auto fresh = std::find_if(found.begin(), found.end(),
                                    [&](const Foreseeable& each) { return cell_of(timeline.at(each.step)) != marked; });
    std::rotate(found.begin(), fresh, found.end());
    return found;
}

} // namespace fovscope::lessons
