#include "stories/navigation.hpp"

#include "support/overloaded.hpp"
#include "support/text.hpp"
#include "timeline/event_text.hpp"

#include <algorithm>
#include <limits>
#include <unordered_map>

namespace fovscope {
namespace {

bool is_at(const Story& story, const Breakpoint& breakpoint, Step step) {
    const fov::Event& event = story.timeline().at(step);
    return std::visit(Overloaded{[&](Cell cell) { return cell_of(event) == cell; },
                                 [&](const EventKind& kind) { return story.kind_at(step) == kind.name; },
                                 [&](const ProcedureLine& line) {
                                     return line.algorithm == story.scene().query.algorithm &&
                                            story.line_at(step) == line.line;
                                 }},
                      breakpoint);
}

struct Filter {
    std::vector<std::string> words;
    std::optional<Cell> cell;
};

Filter parse_filter(std::string_view text) {
    std::string spaced = lowered(text);
    std::replace_if(spaced.begin(), spaced.end(), [](char c) { return c == ',' || c == '(' || c == ')'; }, ' ');
    Filter filter;
    std::vector<int> numbers;
    for (const std::string_view word : split(spaced, ' ')) {
        if (const auto number = parse_integer(word)) {
            numbers.push_back(static_cast<int>(std::clamp<long long>(*number, -1, max_map_side)));
        } else if (!word.empty()) {
            filter.words.emplace_back(word);
        }
    }
    if (numbers.size() >= 2) {
        filter.cell = Cell{numbers[0], numbers[1]};
    }
    return filter;
}

} // namespace

Step next_cell(const Story& story, Step from, Heading heading) {
    const Timeline& timeline = story.timeline();
    if (heading == Heading::back) {
        return from == 0 ? 0 : timeline.latest<fov::event::Reveal>(from - 1).step;
    }
    const auto reveal = timeline.next<fov::event::Reveal>(from);
    return reveal ? reveal.step : timeline.last();
}

Step next_section(const Story& story, Step from, Heading heading) {
    const std::vector<Section>& sections = story.sections();
    if (heading == Heading::back) {
        const auto found =
            std::partition_point(sections.begin(), sections.end(), [from](const Section& s) { return s.step < from; });
        return found == sections.begin() ? 0 : std::prev(found)->step;
    }
    const auto found =
        std::partition_point(sections.begin(), sections.end(), [from](const Section& s) { return s.step <= from; });
    return found == sections.end() ? story.timeline().last() : found->step;
}

std::optional<Step> first_break(const Story& story, std::span<const Breakpoint> breakpoints, Step from, Step to) {
    for (Step step = from; step != to && !breakpoints.empty();) {
        step = to > from ? step + 1 : step - 1;
        const auto hit = [&](const Breakpoint& breakpoint) { return is_at(story, breakpoint, step); };
        if (step > 0 && std::any_of(breakpoints.begin(), breakpoints.end(), hit)) {
            return step;
        }
    }
    return std::nullopt;
}

void toggle(std::vector<Breakpoint>& breakpoints, const Breakpoint& breakpoint) {
    if (std::erase(breakpoints, breakpoint) == 0) {
        breakpoints.push_back(breakpoint);
    }
}

StepBookmark::StepBookmark(const Story& story, Step step) : algorithm_(story.scene().query.algorithm) {
    constexpr Step most_anchors = 4;
    const Timeline& timeline = story.timeline();
    for (Step back = 0; back < std::min(step, most_anchors); ++back) {
        Anchor anchor{story.line_at(step - back), cell_of(timeline.at(step - back))};
        if (back == 0 || anchor.cell) {
            for (Step earlier = 1; earlier <= step - back; ++earlier) {
                const std::optional<Cell> cell = cell_of(timeline.at(earlier));
                last_cell_ = back == 0 ? cell.value_or(last_cell_) : last_cell_;
                anchor.occurrence += anchor.matches(story, earlier, cell) ? 1U : 0U;
            }
            anchors_.push_back(anchor);
        }
    }
}

Step StepBookmark::find_in(const Story& story) const {
    const Timeline& timeline = story.timeline();
    for (const Anchor& anchor :
         std::span(anchors_).first(story.scene().query.algorithm == algorithm_ ? anchors_.size() : 0)) {
        Step same = 0;
        for (Step step = 1, seen = 0; step <= timeline.last() && seen < anchor.occurrence; ++step) {
            if (anchor.matches(story, step, cell_of(timeline.at(step)))) {
                same = step;
                ++seen;
            }
        }
        if (same != 0) {
            return same;
        }
    }
    const MapGeometry map = timeline.scene().map.geometry();
    Step nearest = 0;
    double least = std::numeric_limits<double>::max();
    for (Step step = 1; step <= timeline.last() && !anchors_.empty() && least > 0; ++step) {
        if (const auto cell = cell_of(timeline.at(step));
            cell && glm::distance(map.centre(*cell), map.centre(last_cell_)) < least) {
            least = glm::distance(map.centre(*cell), map.centre(last_cell_));
            nearest = step;
        }
    }
    return nearest;
}

std::vector<std::uint32_t> matching_steps(const Story& story, std::string_view filter) {
    const Timeline& timeline = story.timeline();
    const Filter wanted = parse_filter(filter);
    std::unordered_map<std::string_view, std::optional<bool>> kind_matches;
    std::vector<std::uint32_t> steps;
    for (std::uint32_t step = 1; step <= timeline.last(); ++step) {
        const fov::Event& event = timeline.at(step);
        std::optional<bool>& matches = kind_matches[story.kind_at(step)];
        if (!matches) {
            const auto in_kind = [kind = lowered(story.kind_at(step))](const std::string& word) {
                return kind.find(word) != std::string_view::npos;
            };
            matches = wanted.words.empty() || std::any_of(wanted.words.begin(), wanted.words.end(), in_kind);
        }
        if (*matches && (!wanted.cell || cell_of(event) == wanted.cell)) {
            steps.push_back(step);
        }
    }
    return steps;
}

} // namespace fovscope
