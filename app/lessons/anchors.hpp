// Finding a lesson's events in a run.
#pragma once

#include "lessons/lesson.hpp"
#include "timeline/timeline.hpp"

namespace fovscope::lessons {

bool matches(const Pattern& pattern, const fov::Event& event);

/// Each looks at the events after step `after`.
std::optional<Step> find_event(const Timeline& timeline, const Pattern& pattern, Step after);
std::optional<Step> find_anchor(const Timeline& timeline, const Anchor& anchor, Step after = 0);

/// Throws fov::Error for a query that fovlib refuses, and Problem for a run too long to record.
Timeline run_of(const Scene& scene);

/// The bookmark's own view, or else the page's scene at the step where it stops. Throws Problem if that event never
/// happens.
Document document_at(const Bookmark& place);

} // namespace fovscope::lessons
