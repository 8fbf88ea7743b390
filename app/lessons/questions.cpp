#include "lessons/questions.hpp"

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

} // namespace fovscope::lessons
