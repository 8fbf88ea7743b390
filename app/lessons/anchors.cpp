#include "lessons/anchors.hpp"

#include "support/problem.hpp"
#include "timeline/event_text.hpp"

#include <nlohmann/json.hpp>

namespace fovscope::lessons {

bool matches(const Pattern& pattern, const fov::Event& event) {
    if (kind_of(event) != pattern.kind || (pattern.cell && cell_of(event) != pattern.cell)) {
        return false;
    }
    if (pattern.fields->size() == (pattern.cell ? 2U : 1U)) {
        return true;
    }
    const nlohmann::json printed = nlohmann::json::parse(event_json(event));
    for (auto field = pattern.fields->begin(); field != pattern.fields->end(); ++field) {
        if (printed.at(field.key()) != *field) {
            return false;
        }
    }
    return true;
}

std::optional<Step> find_event(const Timeline& timeline, const Pattern& pattern, Step after) {
    std::size_t found = 0;
    for (Step step = after + 1; step <= timeline.last(); ++step) {
        if (matches(pattern, timeline.at(step)) && ++found == pattern.nth) {
            return step;
        }
    }
    return std::nullopt;
}

std::optional<Step> find_anchor(const Timeline& timeline, const Anchor& anchor, Step after) {
    const auto* sequence = std::get_if<Sequence>(&anchor);
    if (sequence == nullptr) {
        return std::holds_alternative<StartOfRun>(anchor) ? 0 : timeline.last();
    }
    for (const Pattern& pattern : *sequence) {
        const auto step = find_event(timeline, pattern, after);
        if (!step) {
            return std::nullopt;
        }
        after = *step;
    }
    return after;
}

Timeline run_of(const Scene& scene) {
    fov::validate(scene.map.grid(), scene.query);
    Timeline timeline = Timeline::of_result(scene).recorded(Progress{});
    if (timeline.recording() != Recording::whole) {
        refuse("{}", timeline.notice());
    }
    return timeline;
}

Document document_at(const Bookmark& place) {
    if (place.view) {
        return *place.view;
    }
    const Page& page = place.lesson->pages.at(place.page);
    Document document = page.document;
    if (!std::holds_alternative<EndOfRun>(page.stop)) {
        document.view_state.step = find_anchor(run_of(document.scene), page.stop);
        if (!document.view_state.step) {
            refuse(R"(page {} of "{}" stops at an event that never happens on its scene)", place.page + 1,
                   place.lesson->title);
        }
    }
    return document;
}

} // namespace fovscope::lessons
