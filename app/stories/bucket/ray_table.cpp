#include "stories/bucket/ray_table.hpp"

#include "stories/common/phrases.hpp"
#include "support/overloaded.hpp"

namespace fovscope {
namespace {

std::string steepness_text(fov::Slope slope) {
    return angle_text({slope.run, -slope.rise});
}

} // namespace

BucketTableStory::BucketTableStory(const Timeline& timeline, Step start)
    : timeline_(timeline), start_(start), reach_(timeline.get<fov::event::TableSquares>(start).reach) {
    const auto light = timeline.next<fov::event::LightPass>(start);
    end_ = (light ? light.step : timeline.next<fov::event::SightPass>(start).step) - 1;
    source_ = light ? light->cell : timeline.scene().query.origin;
    layout_ = roomiest_octant(timeline.scene().map, source_);
    sorted_ = timeline.steps<fov::event::RaySorted>(end_, start);
    last_rays_ = timeline.steps<fov::event::LastRay>(end_, start);
}

fov::Slope BucketTableStory::slope_of(std::size_t ray) const {
    return timeline_.get<fov::event::RaySorted>(sorted_[ray]).slope;
}

int BucketTableStory::last_ray(int along, int across) const {
    const int position = along * (along + 1) / 2 + across - 1;
    return timeline_.get<fov::event::LastRay>(last_rays_[static_cast<std::size_t>(position)]).ray;
}

SideTable BucketTableStory::sorted_rays(std::size_t count, const Sector& sector, Cell source) const {
    const auto row = [this](std::size_t ray) -> std::vector<std::string> {
        return {std::to_string(ray), fmt::format("{}", slope_of(ray)), steepness_text(slope_of(ray))};
    };
    const auto point_at = [=, this](std::size_t ray, Drawing& drawing) {
        const Point start = centre_of(source);
        drawing.line(styles::pointed_line, start, start + sector.direction(slope_of(ray)) * (reach_ + 0.5));
    };
    return {"Sorted rays · " + grouped(count), {"ray", "slope", "angle"}, count, row, point_at};
}

std::string BucketTableStory::tell(Step step) const {
    using namespace fov::event;
    return std::visit(
        Overloaded{
            [](const TableSquares& e) {
                return fmt::format("The passive half begins. One octant out to {} has {}, and they will serve all "
                                   "eight. No wall matters yet.",
                                   e.reach, counted(static_cast<std::size_t>(e.squares), "square"));
            },
            [](const RayTraced& e) {
                return fmt::format("A ray is traced {} the square {} along and {} across. Its slope, {}, is new, and "
                                   "out to the reach it holds {}.",
                                   e.across == 0 ? "down the axis through" : "through the nearest corner of", e.along,
                                   e.across, e.slope, counted(static_cast<std::size_t>(e.squares), "square"));
            },
            [](const RayDropped& e) {
                return fmt::format("The ray for the square {} along and {} across has slope {}/{} = {}. There is a "
                                   "ray with that slope already, so this one is dropped.",
                                   e.along, e.across, e.slope.rise, e.slope.run, e.slope);
            },
            [this](const RaySorted& e) {
                return fmt::format(
                    "Sorting the {} rays, steepest first: slope {} is the steepest left, so it becomes ray {}.",
                    sorted_.size(), e.slope, e.ray);
            },
            [](const LastRay& e) {
                return fmt::format("The last ray that holds the square {} along and {} across is ray {}. If that "
                                   "square is a wall, the skip goes on with ray {}.",
                                   e.along, e.across, e.ray, e.ray + 1);
            },
            [](const auto&) { return std::string(); }},
        timeline_.at(step));
}

SideTable BucketTableStory::table(Step step) const {
    if (const auto sorted = timeline_.steps<fov::event::RaySorted>(step, start_); !sorted.empty()) {
        SideTable table = sorted_rays(sorted.size(), layout_, source_);
        const auto* last = timeline_.get_if<fov::event::LastRay>(step);
        table.current = last != nullptr ? static_cast<std::size_t>(last->ray) : sorted.size() - 1;
        return table;
    }
    const auto traced = timeline_.steps<fov::event::RayTraced>(step, start_);
    const auto ray = [=, this](std::size_t index) { return timeline_.get<fov::event::RayTraced>(traced[index]); };
    const auto row = [ray](std::size_t index) -> std::vector<std::string> {
        return {fmt::format("{}, {}", ray(index).along, ray(index).across), fmt::format("{}", ray(index).slope),
                std::to_string(ray(index).squares)};
    };
    SideTable table{
        "Rays traced · " + grouped(traced.size()),
        {"square", "slope", "holds"},
        traced.size(),
        row,
        [=, this](std::size_t index, Drawing& drawing) { draw_line(styles::pointed_line, ray(index).slope, drawing); }};
    const auto* dropped = timeline_.get_if<fov::event::RayDropped>(step);
    for (std::size_t index = 0; index < traced.size(); ++index) {
        if (dropped == nullptr || ray(index).slope == dropped->slope) {
            table.current = index;
        }
    }
    return table;
}

void BucketTableStory::draw_line(const Style& style, fov::Slope slope, Drawing& drawing) const {
    drawing.line(style, centre_of(source_), centre_of(source_) + layout_.direction(slope) * (reach_ + 0.5));
}

// Shades the squares that the drawn line crosses.
void BucketTableStory::draw_held(fov::Slope slope, Drawing& drawing) const {
    static constexpr Style held{.meaning = "the ray's squares", .glyph = Glyph::box, .fill = 0.2, .stroke = 0.8};
    for (int along = 1; along <= reach_; ++along) {
        const int first = (slope.rise * (2 * along - 1) + slope.run) / (2 * slope.run);
        const int last = (slope.rise * (2 * along + 1) + slope.run - 1) / (2 * slope.run);
        for (int across = first; across <= last; ++across) {
            drawing.flag(held, laid_out(along, across));
        }
    }
    draw_line(styles::this_line.named("the ray"), slope, drawing);
}

void BucketTableStory::draw(Step step, Drawing& drawing) const {
    using namespace fov::event;
    static constexpr Style square{.meaning = "the octant's squares",
                                  .glyph = Glyph::box,
                                  .role = ColourRole::pending,
                                  .fill = 0.1,
                                  .stroke = 0.45};
    static constexpr Style corner{.meaning = "nearest corner", .glyph = Glyph::disc, .fill = 1, .size = 0.28};
    constexpr std::size_t most_rays = 600;
    for (int along = 1; along <= reach_; ++along) {
        for (int across = 0; across <= along; ++across) {
            drawing.flag(square, laid_out(along, across));
        }
    }
    const auto draw_all = [&](auto steps, auto slope_at, std::string_view meaning) {
        for (std::size_t index = 0; index < steps.size(); index += steps.size() / most_rays + 1) {
            draw_line(styles::earlier_line.named(meaning), slope_at(steps[index]), drawing);
        }
    };
    const auto draw_aim = [&](const auto& e) {
        draw_all(
            timeline_.steps<RayTraced>(step - 1, start_),
            [this](Step at) { return timeline_.get<RayTraced>(at).slope; }, "rays so far");
        draw_held(e.slope, drawing);
        const Point middle = centre_of(laid_out(e.along, e.across));
        drawing.mark(styles::this_cell, middle);
        if (e.across > 0) {
            drawing.mark(corner, middle - (layout_.along + layout_.across) / 2.0);
        }
    };
    std::visit(Overloaded{[&](const RayTraced& e) { draw_aim(e); }, [&](const RayDropped& e) { draw_aim(e); },
                          [&](const RaySorted& e) {
                              draw_all(
                                  timeline_.steps<RaySorted>(step - 1, start_),
                                  [this](Step at) { return timeline_.get<RaySorted>(at).slope; }, "sorted so far");
                              draw_line(styles::this_line.named("the ray"), e.slope, drawing);
                          },
                          [&](const LastRay& e) {
                              for (const Step at : timeline_.steps<LastRay>(step, start_)) {
                                  const auto& last = timeline_.get<LastRay>(at);
                                  drawing.label(laid_out(last.along, last.across), std::to_string(last.ray),
                                                "last ray");
                              }
                              draw_line(styles::this_line.named("its last ray"),
                                        slope_of(static_cast<std::size_t>(e.ray)), drawing);
                              drawing.mark(styles::this_cell, centre_of(laid_out(e.along, e.across)));
                          },
                          [](const auto&) {}},
               timeline_.at(step));
}

} // namespace fovscope
