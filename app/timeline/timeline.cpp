#include "timeline/timeline.hpp"

#include "support/text.hpp"
#include "timeline/event_text.hpp"

#include <algorithm>

namespace fovscope {
namespace {

class PastLimit : public std::exception {};

} // namespace

Timeline Timeline::of_result(Scene scene, const std::function<void()>& poll) {
    Timeline timeline;
    timeline.scene_ = std::move(scene);
    try {
        run_query(timeline.scene_.map, timeline.scene_.query, timeline.result_, poll);
    } catch (const fov::Error& error) {
        timeline.recording_ = Recording::refused;
        timeline.notice_ = error.what();
    }
    return timeline;
}

Timeline Timeline::of_events(Scene scene, const EventSource& source) {
    Timeline timeline;
    timeline.scene_ = std::move(scene);
    return timeline.recorded(source, Progress());
}

Timeline Timeline::recorded(const Progress& progress, std::size_t limit) const {
    fov::Visibility seen;
    return recorded([&](fov::EventSink sink) { run_query(scene_.map, scene_.query, seen, {}, sink); }, progress, limit);
}

Timeline Timeline::recorded(const EventSource& source, const Progress& progress, std::size_t limit) const {
    Timeline timeline = *this;
    if (recording_ != Recording::not_yet) {
        return timeline;
    }
    try {
        // Each visible cell is an event, so a large result settles it at once.
        if (result_.count() > limit) {
            throw PastLimit();
        }
        source([&](const fov::Event& event) {
            if (timeline.last() == limit) {
                throw PastLimit();
            }
            progress.check();
            timeline.events_.push_back(event);
            timeline.by_kind_[event.index()].push_back(static_cast<std::uint32_t>(timeline.last()));
        });
    } catch (const PastLimit&) {
        timeline = *this;
        timeline.recording_ = Recording::too_long;
        timeline.notice_ = fmt::format("this run has more than {} events, so only its result is shown: use a smaller "
                                       "radius to get the steps",
                                       grouped(limit));
        return timeline;
    }
    for (auto& steps : timeline.by_kind_) {
        steps.shrink_to_fit();
    }
    timeline.recording_ = Recording::whole;
    return timeline;
}

std::span<const std::uint32_t> Timeline::steps_between(std::size_t kind, Step first, Step step) const {
    const std::vector<std::uint32_t>& all = by_kind_.at(kind);
    const auto begin = std::lower_bound(all.begin(), all.end(), first);
    const auto end = std::upper_bound(begin, all.end(), step);
    return {all.data() + (begin - all.begin()), static_cast<std::size_t>(end - begin)};
}

std::vector<Step> Timeline::steps_touching(Cell cell) const {
    std::vector<Step> found;
    Step step = 0;
    for (const fov::Event& event : events_) {
        ++step;
        if (cell_of(event) == cell) {
            found.push_back(step);
        }
    }
    return found;
}

} // namespace fovscope
