#include "stories/common/band_queue.hpp"

#include <algorithm>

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
