#include "lessons/questions.hpp"

#include "explain/explanation.hpp"
#include "support/overloaded.hpp"
#include "support/text.hpp"
#include "timeline/event_text.hpp"

#include <algorithm>

namespace fovscope::lessons {
namespace {

Solution solution_of(const NextCellQuestion& question, const RunPosition& at) {
    const auto step = find_event(at.timeline, question.event, at.step);
    const auto cell = step ? cell_of(at.timeline.at(*step)) : std::nullopt;
    return step && cell ? Solution{{*cell}, *step} : Solution{};
}

Solution solution_of(const HiddenCellQuestion& /*question*/, const RunPosition& at) {
    Solution solution{{}, at.timeline.last()};
    for_each_cell(at.timeline.scene().map, [&](Cell cell) {
        if (!at.timeline.result().contains(cell)) {
            solution.right.emplace_back(cell);
        }
    });
    // The first is shown as the answer, and a near floor makes a better one than a wall at the map's edge.
    const Scene& scene = at.timeline.scene();
    const auto remoteness = [&scene](const Reply& reply) {
        const Cell cell = std::get<Cell>(reply);
        return std::pair(scene.map.opaque(cell),
                         std::abs(cell.x - scene.query.origin.x) + std::abs(cell.y - scene.query.origin.y));
    };
    if (!solution.right.empty()) {
        std::iter_swap(solution.right.begin(),
                       std::min_element(solution.right.begin(), solution.right.end(),
                                        [&](const Reply& a, const Reply& b) { return remoteness(a) < remoteness(b); }));
    }
    return solution;
}

Solution solution_of(const ChoiceQuestion& question, const RunPosition& at) {
    for (std::size_t index = 0; index < question.choices.size(); ++index) {
        const std::vector<Claim>& claims = question.choices[index].holds_if;
        const auto holds = [&](const Claim& each) { return faults_of(each, at).empty(); };
        if (question.plain() ? index == question.answer : std::all_of(claims.begin(), claims.end(), holds)) {
            const auto then = question.then ? find_anchor(at.timeline, *question.then, at.step) : std::nullopt;
            return {{index}, then.value_or(at.step)};
        }
    }
    return {};
}

std::string why_not_next(const NextCellQuestion& question, Cell cell, const RunPosition& at) {
    Step past = 0;
    std::size_t ahead = 0;
    for (Step step = 1; step <= at.timeline.last(); ++step) {
        if (!matches(question.event, at.timeline.at(step))) {
            continue;
        }
        const bool own = cell_of(at.timeline.at(step)) == cell;
        if (step <= at.step) {
            past = own ? step : past;
        } else if (own && (past == 0 || step - at.step < at.step - past)) {
            return ahead < question.event.nth ? "Its turn comes sooner than that."
                                              : fmt::format("Its turn comes later, after {}.", counted(ahead, "other"));
        } else {
            ++ahead;
        }
    }
    return past > 0 ? fmt::format("It had its turn at step {}.", grouped(past))
                    : "That never happens to it in this run.";
}

/// What the run itself says of a claim's subject; empty if there is no one cell or step to show.
std::string evidence(const Claim& claim, const Story& story, const RunPosition& at) {
    if (claim.with) {
        return "";
    }
    if (claim.next) {
        for (Step step = at.step + 1; step <= at.timeline.last(); ++step) {
            if (kind_of(at.timeline.at(step)) == claim.next->kind) {
                return story.event_sentence(step);
            }
        }
    }
    const bool one_cell = claim.visible.size() + claim.hidden.size() == 1 && claim.seen_from.empty();
    return one_cell
               ? explain(story, (claim.visible.empty() ? claim.hidden : claim.visible).front(), Progress()).sentence
               : "";
}

std::string why_not_chosen(const Question& question, std::size_t index, const Story& story, const RunPosition& at,
                           bool as_written) {
    const auto& form = std::get<ChoiceQuestion>(question.form);
    const Choice& chosen = form.choices.at(index);
    if (as_written && !chosen.why_not.empty()) {
        return chosen.why_not;
    }
    if (as_written && form.choices.size() == 2) {
        return question.because; // with two choices, a wrong one gives the answer away anyway
    }
    for (const Claim& claim : chosen.holds_if) {
        if (!faults_of(claim, at).empty()) {
            return evidence(claim, story, at);
        }
    }
    // Nothing speaks against it, but an earlier choice holds.
    const Solution solution = solve(question, at);
    const std::vector<Claim>& right = form.choices.at(std::get<std::size_t>(solution.right.at(0))).holds_if;
    return right.empty() ? "" : evidence(right.front(), story, at);
}

} // namespace

bool Solution::accepts(const Reply& reply) const {
    return std::find(right.begin(), right.end(), reply) != right.end();
}

Solution solve(const Question& question, const RunPosition& position) {
    return std::visit([&](const auto& form) { return solution_of(form, position); }, question.form);
}

Reply stated_answer(const Question& question) {
    return std::visit([](const auto& form) { return Reply(form.answer); }, question.form);
}

std::string reply_text(const Question& question, const Reply& reply) {
    return std::visit(Overloaded{[](Cell cell) { return fmt::format("{}", cell); },
                                 [&](std::size_t index) {
                                     return fmt::format("“{}”",
                                                        std::get<ChoiceQuestion>(question.form).choices.at(index).text);
                                 }},
                      reply);
}

std::string why_not(const Question& question, const Reply& reply, const Story& story, const RunPosition& at,
                    bool as_written) {
    if (const auto* index = std::get_if<std::size_t>(&reply)) {
        return why_not_chosen(question, *index, story, at, as_written);
    }
    const Cell cell = std::get<Cell>(reply);
    const auto* next = std::get_if<NextCellQuestion>(&question.form);
    return next != nullptr ? why_not_next(*next, cell, at) : explain(story, cell, Progress()).sentence;
}

} // namespace fovscope::lessons
