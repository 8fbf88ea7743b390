#include "stories/common/band_queue.hpp"

#include "timeline/event_text.hpp"

#include <algorithm>
#include <limits>

namespace fovscope {

std::uint32_t BandQueue::add(const Rail& rail, Step step) {
    trails_.push_back({rail, static_cast<std::uint32_t>(step)});
    return static_cast<std::uint32_t>(trails_.size() - 1);
}

void BandQueue::open(Step step, const Rail& low, const Rail& high) {
    bands_.push_back({static_cast<std::uint32_t>(step), 0, 1, add(low, step), add(high, step)});
}

void BandQueue::push(Step step, const std::optional<Rail>& low, const std::optional<Rail>& high) {
    assert(taken_ > 0);
    const Band parent = bands_[taken_ - 1];
    bands_.push_back({static_cast<std::uint32_t>(step), 0, parent.row + 1, low ? add(*low, step) : parent.low,
                      high ? add(*high, step) : parent.high});
}

void BandQueue::take(Step step) {
    assert(taken_ < bands_.size());
    Band& band = bands_[taken_++];
    band.taken = static_cast<std::uint32_t>(step);
    trails_[band.low].last_row = trails_[band.high].last_row = band.row;
}

std::size_t BandQueue::queued(Step step) const {
    const auto by_then = [step](const Band& band) { return band.queued <= step; };
    return static_cast<std::size_t>(std::partition_point(bands_.begin(), bands_.end(), by_then) - bands_.begin());
}

std::size_t BandQueue::taken(Step step) const {
    const auto by_then = [step](const Band& band) { return band.taken <= step; };
    return static_cast<std::size_t>(std::partition_point(bands_.begin(), bands_.end(), by_then) - bands_.begin());
}

std::optional<std::size_t> BandQueue::current(Step step) const {
    const std::size_t count = taken(step);
    if (count == 0 || step >= timeline_.last() || bands_[count - 1].taken < sector_at(timeline_, step).step) {
        return std::nullopt;
    }
    return count - 1;
}

double BandQueue::across_at(std::size_t rail_index, double depth, const Sector& sector) const {
    return glm::dot(rail(rail_index).at(depth) - centre_of(timeline_.scene().query.origin), sector.across);
}

bool BandQueue::holds(const Band& band, const Target& target, const Sector& sector) const {
    // The margin is above the rounding error, and below the least true distance of a point from a line.
    const double margin = target.touch_counts ? -1e-9 : 1e-9;
    return across_at(band.low, target.high.x, sector) + margin < target.high.y &&
           across_at(band.high, target.low.x, sector) - margin > target.low.y;
}

Step BandQueue::wall_in_the_way(std::size_t index, const Target& target, const Sector& sector) const {
    const Band& band = bands_[index];
    const auto towards = [&band](Point point, double start) { return glm::mix(start, point.y, band.row / point.x); };
    const double low = std::max(across_at(band.low, band.row, sector), towards(target.low, -target.eye_radius));
    const double high = std::min(across_at(band.high, band.row, sector), towards(target.high, target.eye_radius));
    const Scene& scene = timeline_.scene();
    Step found = band.taken;
    double least = std::numeric_limits<double>::max();
    for (Step step = band.taken; step <= end_of(index); ++step) {
        const std::optional<Cell> cell = cell_of(timeline_.at(step));
        if (!cell || !scene.map.contains(*cell) || !scene.map.opaque(*cell) ||
            timeline_.is<fov::event::Reveal, fov::event::Withhold>(step)) {
            continue;
        }
        const auto [along, across] = sector.steps_to(*cell - scene.query.origin);
        const double distance = std::max({low - (across + 0.5), (across - 0.5) - high, -1e-9});
        if (along == band.row && distance <= least) {
            least = distance;
            found = step;
        }
    }
    return found;
}

std::vector<Step> BandQueue::losses_of(Cell cell, const std::function<Target(const Sector&)>& target_in) const {
    std::vector<Step> losses;
    std::vector<bool> inherits(bands_.size());
    for (std::size_t index = 0; index < bands_.size(); ++index) {
        const Band& band = bands_[index];
        if (band.row > 1 && !inherits[index]) {
            continue;
        }
        const Sector sector = sector_at(timeline_, band.queued);
        const Target target = target_in(sector);
        const auto [along, across] = sector.steps_to(cell - timeline_.scene().query.origin);
        if (along < std::max(std::abs(across), 1) || !holds(band, target, sector)) {
            continue;
        }
        bool handed_on = false;
        for (std::size_t child = queued(band.taken), end = queued(end_of(index)); child < end && band.row < along;
             ++child) {
            inherits[child] = bands_[child].row > 1 && holds(bands_[child], target, sector);
            handed_on = handed_on || inherits[child];
        }
        if (!handed_on) {
            losses.push_back(wall_in_the_way(index, target, sector));
        }
    }
    return losses;
}

SideTable BandQueue::table(Step step, std::vector<std::string_view> columns,
                           std::function<std::vector<std::string>(std::size_t)> row,
                           std::function<void(std::size_t, Drawing&)> point_at) const {
    const std::optional<std::size_t> scanned = current(step);
    const std::size_t first = scanned.value_or(taken(step));
    const std::size_t count = queued(step) - first;
    return {fmt::format("Open views · {}", count),
            std::move(columns),
            count,
            [first, text = std::move(row)](std::size_t index) { return text(first + index); },
            [first, mark = std::move(point_at)](std::size_t index, Drawing& drawing) { mark(first + index, drawing); },
            scanned ? std::optional<std::size_t>(0) : std::nullopt};
}

Points BandQueue::area(std::size_t index, double from, double to) const {
    const Band& band = bands_[index];
    const Sector sector = sector_at(timeline_, band.queued);
    const Point eye = centre_of(timeline_.scene().query.origin);
    const double side = turn(sector.along, sector.across);
    const Points inside = left_of(left_of(field_, rail(band.low).base, rail(band.low).step * side),
                                  rail(band.high).base, rail(band.high).step * -side);
    return Sector{0, -sector.along, sector.across}.beyond(sector.beyond(inside, eye, from), eye, -to);
}

void BandQueue::draw_rail(const Style& style, const Rail& rail, double from, double to, Drawing& drawing) const {
    const Point start = rail.at(from);
    const double room = glm::length(exit_point(field_, start, rail.step) - start) / glm::length(rail.step);
    drawing.line(style, start, rail.at(std::min(to, from + room)));
}

void BandQueue::draw_waiting(Step step, Drawing& drawing) const {
    static constexpr Style waiting{
        .meaning = "views that wait", .glyph = Glyph::area, .role = ColourRole::pending, .fill = 0.16, .stroke = 0.75};
    for (std::size_t index = taken(step), end = queued(step); index < end; ++index) {
        drawing.area(waiting, area(index, bands_[index].row - 0.5));
    }
}

void BandQueue::draw_trails(Step step, Drawing& drawing) const {
    static constexpr Style edge{.meaning = "edge of a shadow", .role = ColourRole::light, .stroke = 0.7};
    const std::optional<std::size_t> scanned = current(step);
    const Step sector_start = sector_at(timeline_, step).step;
    for (const Trail& trail : trails_) {
        if (trail.step > step) {
            break;
        }
        const int row =
            scanned && trail.step > sector_start ? std::min(trail.last_row, bands_[*scanned].row) : trail.last_row;
        // A line that the next row turns again, as along a wall, would only be a stub.
        if (trail.rail.touches > 0 && row > trail.rail.touches + 1 &&
            clipped(Segment{trail.rail.at(trail.rail.touches), trail.rail.at(row)}, drawing.viewport().area)) {
            draw_rail(edge, trail.rail, trail.rail.touches, row, drawing);
        }
    }
}

} // namespace fovscope
