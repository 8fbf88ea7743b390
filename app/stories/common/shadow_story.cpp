#include "stories/common/shadow_story.hpp"

#include "drawing/fonts.hpp"
#include "stories/common/phrases.hpp"
#include "support/overloaded.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope {
namespace {

/// A range of slopes. Each end is either part of it or left out.
struct SlopeRange {
    fov::Slope low;
    fov::Slope high;
    bool has_low = true;
    bool has_high = true;

    [[nodiscard]] bool starts_before_end_of(const SlopeRange& other) const {
        return has_low && other.has_high ? low <= other.high : low < other.high;
    }

    [[nodiscard]] bool meets(const SlopeRange& other) const {
        return starts_before_end_of(*this) && starts_before_end_of(other) && other.starts_before_end_of(*this);
    }
};

/// The slopes of which any one lights a cell, given as steps along and across.
SlopeRange slopes_that_light(Cell place, WallShape walls, bool is_wall, bool touch_counts) {
    const auto [along, across] = place;
    if (walls == WallShape::square) {
        return {{2 * across - 1, 2 * along + 1}, {2 * across + 1, 2 * along - 1}};
    }
    return is_wall ? SlopeRange{{2 * across - 1, 2 * along}, {2 * across + 1, 2 * along}, touch_counts, touch_counts}
                   : SlopeRange{{across, along}, {across, along}};
}

} // namespace

std::string ShadowStory::View::light() const {
    if (low == high) {
        return fmt::format("the light of no width at {}", low);
    }
    return fmt::format("the {} from {} to {}", inverted ? "inverted beam" : "light", low, high);
}

ShadowStory::ShadowStory(Timeline run, WallShape walls)
    : Story(std::move(run)), walls_(walls), shadows_(timeline(), walls), field_(field_of(scene())) {
    fold();
}

void ShadowStory::fold() {
    using namespace fov::event;
    std::vector<Lifetimes<View>::Handle> stack;
    for (std::uint32_t step = 1; step <= timeline().last(); ++step) {
        const auto push = [&](int depth, fov::Slope low, fov::Slope high) {
            stack.push_back(views_.begin({static_cast<int>(stack.size()), depth, low, high, 0, low > high}, step));
        };
        const auto raise_low = [&](fov::Slope low) {
            View view = views_[stack.back()];
            view.low = std::max(view.low, low);
            views_.replace(stack.back(), view, step);
        };
        std::visit(Overloaded{[&](const Octant& e) {
                                  in_octants_ = true;
                                  add_section(step, fmt::format("octant {}", e.index + 1));
                                  push(1, {0, 1}, {1, 1});
                              },
                              [&](const Quadrant& e) {
                                  add_section(step, compass_name(point_of(e.along)) + " quadrant");
                                  push(1, {-1, 1}, {1, 1});
                              },
                              [&](const Recurse& e) {
                                  raise_low(e.high); // the light before the wall is the new view's now
                                  push(e.depth, e.low, e.high);
                              },
                              [&](const ScanRow& e) {
                                  View view = views_[stack.back()];
                                  view.depth = e.depth;
                                  view.row = step;
                                  views_.replace(stack.back(), view, step);
                              },
                              [&](const Narrow& e) { raise_low(e.low); },
                              [&](const Return&) {
                                  views_.end(stack.back(), step);
                                  stack.pop_back();
                              },
                              [](const auto&) {}},
                   timeline().at(step));
    }
}

// These are the walls that take some of the slopes which would light the cell, and the scans that leave it dark.
std::vector<Step> ShadowStory::steps_against(Cell cell) const {
    using namespace fov::event;
    struct Row {
        ScanRow light;
        ScanCell scanned;
    };
    std::vector<Step> steps = timeline().steps_on<ScanCell>(cell);
    std::vector<Row> stack;
    Cell place;
    // A lopsided scan lights a wall to the north-east or the south-west that light only touches.
    const bool touch_counts = scene().query.options.lopsided && (cell.x - origin().x) * (cell.y - origin().y) < 0;
    const auto narrow = [&](const Narrow& e, Step step) {
        auto& [light, wall] = stack.back();
        // The slope at either end of the wall's shadow lives on if there is a view on that side.
        const bool view_before = timeline().is<Return>(step - 1) && light.low <= wall.low;
        const bool view_after = walls_ == WallShape::square ? e.low <= light.high : e.low < light.high;
        const SlopeRange taken{std::max(light.low, wall.low), std::min(light.high, wall.high), !view_before,
                               !view_after};
        if (light.depth < place.x && place.y <= place.x &&
            taken.meets(slopes_that_light(place, walls_, is_wall(cell), touch_counts))) {
            steps.push_back(step);
        }
        light.low = e.low;
    };
    for (Step step = 1; step <= timeline().last(); ++step) {
        if (timeline().is<Octant, Quadrant>(step)) {
            place = sector_at(timeline(), step).steps_to(cell - origin());
            stack.assign(1, {});
        }
        std::visit(Overloaded{[&](const ScanRow& e) { stack.back().light = e; },
                              [&](const ScanCell& e) { stack.back().scanned = e; },
                              [&](const Recurse&) { stack.emplace_back(); }, [&](const Return&) { stack.pop_back(); },
                              [&](const Narrow& e) { narrow(e, step); }, [](const auto&) {}},
                   timeline().at(step));
    }
    return steps;
}

SideTable ShadowStory::table(Step step) const {
    const auto stack = std::make_shared<const std::vector<View>>(views_.at(step));
    const auto from_top = [stack](std::size_t index) { return (*stack)[stack->size() - 1 - index]; };
    const auto row = [from_top](std::size_t index) -> std::vector<std::string> {
        const View view = from_top(index);
        const char* crossed = view.inverted ? "inverted" : "used up";
        const char* uncrossed = view.low == view.high ? "no width" : "";
        return {std::to_string(view.level + 1), std::to_string(view.depth), fmt::format("{}", view.low),
                fmt::format("{}", view.high), view.low > view.high ? crossed : uncrossed};
    };
    const auto point_at = [=, this](std::size_t index, Drawing& drawing) {
        draw_view(from_top(index), styles::pointed_area, sector_at(timeline(), step), drawing);
    };
    return {"Stack · " + counted(stack->size(), "view"),
            {"#", "depth", "from", "to", ""},
            stack->size(),
            row,
            point_at,
            stack->empty() ? std::nullopt : std::optional<std::size_t>(0)};
}

std::string ShadowStory::proof(Step reveal) const {
    return verdict(*timeline().latest<fov::event::ScanCell>(reveal), top_view(reveal));
}

void ShadowStory::draw_proof(Step reveal, Drawing& drawing) const {
    const View view = top_view(reveal);
    const Sector sector = sector_at(timeline(), reveal);
    const Sector backwards{0, -sector.along, sector.across};
    const Points up_to_row = backwards.beyond(field_, eye(), -view.depth - 0.5);
    const Style style = styles::this_area.named(view.inverted ? "the inverted beam" : "the light that reaches it");
    if (view.low == view.high || view.used_up()) {
        drawing.line(styles::this_line.named(style.meaning), eye(),
                     exit_point(up_to_row, eye(), sector.direction(view.high)));
    } else {
        drawing.area(style,
                     sector.wedge(up_to_row, eye(), std::min(view.low, view.high), std::max(view.low, view.high)));
    }
    draw_verdict(*timeline().latest<fov::event::ScanCell>(reveal), sector, drawing);
}

int ShadowStory::line_of(Step step) const {
    using namespace fov::event;
    return std::visit(Overloaded{[](const ScanRow&) { return 2; }, [](const ScanCell&) { return 3; },
                                 [](const PointOfLight&) { return 3; }, [](const InvertedLight&) { return 3; },
                                 [](const RoundedEdge&) { return 4; }, [](const InvertedBeam&) { return 6; },
                                 [](const Recurse&) { return 6; }, [](const Narrow&) { return 7; },
                                 [](const Return&) { return 8; }, [](const auto&) { return 1; }},
                      timeline().at(step));
}

std::string ShadowStory::tell(Step step) const {
    using namespace fov::event;
    return std::visit(
        Overloaded{[&](const Octant& e) {
                       return fmt::format(
                           "Octant {} of 8, {}. One view starts with all its light: the slopes from 0 on the axis "
                           "to 1 on the diagonal.",
                           e.index + 1, sector_at(timeline(), step).octant_name());
                   },
                   [](const Quadrant& e) {
                       return fmt::format(
                           "Quadrant {} of 4, to the {}. One view starts with all its light: the slopes from −1 "
                           "to 1, diagonal to diagonal.",
                           e.index + 1, compass_name(point_of(e.along)));
                   },
                   [&](const ScanRow& e) {
                       const int count = e.last - e.first + 1;
                       return fmt::format("At depth {}, {} meets {}.", e.depth, top_view(step).light(),
                                          counted(static_cast<std::size_t>(count), "cell"));
                   },
                   [&](const ScanCell& e) {
                       return fmt::format("{} is scanned: {}.", named(scene(), e.cell), verdict(e, top_view(step)));
                   },
                   [&](const Recurse& e) {
                       return fmt::format(
                           "Before the wall at {} is {}. It goes on the stack as a view of its own, to be "
                           "scanned from depth {} while this row waits.",
                           e.cell, top_view(step).light(), e.depth);
                   },
                   [&](const Narrow&) { return tell_narrow(step); }, [&](const Return&) { return tell_return(step); },
                   [&](const auto&) { return tell_fault(step); }},
        timeline().at(step));
}

std::string ShadowStory::tell_narrow(Step step) const {
    const Cell wall = timeline().get<fov::event::Narrow>(step).cell;
    const View view = top_view(step);
    if (view.low > view.high) {
        return fmt::format("The wall at {} reaches to {}, past the view's end at {}. The view is used up: no light is "
                           "left beyond the wall.",
                           wall, view.low, view.high);
    }
    return fmt::format("The wall at {} casts a shadow, so the view narrows to start at its far side. That leaves {}.",
                       wall, view.light());
}

std::string ShadowStory::tell_return(Step step) const {
    const fov::Ending ending = timeline().get<fov::event::Return>(step).ending;
    const std::vector<View> stack = views_.at(step);
    const View gone = top_view(step - 1);
    const char* why = "walls have taken all its light";
    if (ending != fov::Ending::wall) {
        why = ending == fov::Ending::range ? "its next row is out of range" : "its next row is off the map";
    } else if (gone.inverted && timeline().steps<fov::event::Narrow>(step, step - 1).empty()) {
        why = "no cell from here on lets its inverted beam through";
    }
    return fmt::format("The view leaves the stack: {}. {}", why,
                       stack.empty() ? "That was the last one."
                                     : fmt::format("The view under it goes on at depth {}.", stack.back().depth));
}

void ShadowStory::draw_view(const View& view, const Style& style, const Sector& sector, Drawing& drawing) const {
    static constexpr Style inverted{.meaning = "inverted beam",
                                    .glyph = Glyph::area,
                                    .role = ColourRole::loss,
                                    .fill = 0.2,
                                    .width = 1.4,
                                    .dashed = true};
    static constexpr Style crossed{.meaning = "edges of a used-up view", .stroke = 0.8, .dashed = true};
    const auto ray = [&](const Style& line, fov::Slope slope) {
        drawing.line(line, eye(), exit_point(field_, eye(), sector.direction(slope)));
    };
    if (view.low < view.high) {
        drawing.area(style, sector.wedge(field_, eye(), view.low, view.high));
    } else if (view.low == view.high) {
        ray(style, view.low);
    } else if (view.inverted) {
        drawing.area(inverted, sector.wedge(field_, eye(), view.high, view.low));
    } else {
        ray(crossed, view.low);
        ray(crossed, view.high);
    }
}

void ShadowStory::draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const {
    if (shadows.shown(choices) && drawing.detailed()) {
        shadows_.draw(step, drawing);
    }
    if (sectors.shown(choices)) {
        draw_sectors(drawing);
    }
    const std::vector<View> stack = views_.at(step);
    if (stack.empty()) {
        return;
    }
    const View& top = stack.back();
    const Sector sector = sector_at(timeline(), step);
    if (cell_slopes.shown(choices)) {
        draw_cell_slopes(sector, drawing);
    }
    if (view_wedges.shown(choices)) {
        for (const View& view : std::span(stack).first(stack.size() - 1)) {
            draw_view(view, styles::pending_area.named("views that wait"), sector, drawing);
        }
        draw_view(top, styles::this_area.named("the top view"), sector, drawing);
    }
    draw_step(top, step, drawing);
    if (slopes.shown(choices)) {
        const double outwards = top.low > top.high ? -1 : 1;
        tag_slope(top.low, top.depth, -outwards, ColourRole::step, sector, drawing);
        tag_slope(top.high, top.depth, outwards, ColourRole::step, sector, drawing);
    }
}

void ShadowStory::draw_step(const View& view, Step step, Drawing& drawing) const {
    using namespace fov::event;
    static constexpr Style narrowing{.meaning = "where it narrows", .glyph = Glyph::diamond, .fill = 1, .size = 0.36};
    const Sector sector = sector_at(timeline(), step);
    if (const auto* row = timeline().get_if<ScanRow>(view.row)) {
        for (int across = row->first; across <= row->last; ++across) {
            drawing.flag(styles::pending_cell.named("its row"), origin() + sector.offset(row->depth, across));
        }
    }
    const auto mark_wall = [&](Cell wall, fov::Slope side) {
        drawing.mark(styles::this_cell, centre_of(wall));
        drawing.mark(narrowing, casting_point(eye(), sector, side));
    };
    const auto mark_scanned = [&] {
        const auto scanned = timeline().latest<ScanCell>(step);
        drawing.mark(styles::this_cell, centre_of(scanned->cell));
        if (drawing.detailed()) {
            draw_verdict(*scanned, sector, drawing);
        }
    };
    std::visit(Overloaded{[&](const Recurse& e) { mark_wall(e.cell, e.high); },
                          [&](const Narrow& e) { mark_wall(e.cell, e.low); }, [&](const ScanCell&) { mark_scanned(); },
                          [&](const Reveal&) { mark_scanned(); }, [&](const Withhold&) { mark_scanned(); },
                          [&](const auto& e) {
                              if constexpr (requires {
                                                e.fault;
                                                e.cell;
                                            }) {
                                  drawing.mark(fault_cell, centre_of(e.cell));
                                  draw_fault(step, drawing);
                              }
                          }},
               timeline().at(step));
}

void ShadowStory::draw_span(const fov::event::ScanCell& scanned, const Sector& sector, Drawing& drawing) const {
    static constexpr Style end{.meaning = "", .glyph = Glyph::disc, .fill = 1, .size = 0.2};
    const Point low = casting_point(eye(), sector, scanned.low);
    const Point high = casting_point(eye(), sector, scanned.high);
    drawing.line(styles::this_line.named("its span"), low, high);
    drawing.mark(end, low);
    drawing.mark(end, high);
}

void ShadowStory::tag_slope(fov::Slope slope, int depth, double side, ColourRole role, const Sector& sector,
                            Drawing& drawing) const {
    const Point direction = sector.direction(slope);
    const Point past_row = eye() + direction * (depth + 1.4);
    const Point on_edge = drawing.map().contains(past_row) ? past_row : eye() + direction * std::max(depth - 1.6, 0.5);
    const std::string text = fmt::format("{}", slope);
    // Far enough that the plates of two edges in one place do not overlap: they are wider than they are tall.
    const double pixels = sector.across.x != 0 ? 8 + 5 * static_cast<double>(code_points(text).size()) : 15;
    const Point place =
        on_edge + sector.across * side * pixels * drawing.viewport().scale / drawing.viewport().cell_pixels;
    drawing.tag(glm::clamp(place, drawing.map().min, drawing.map().max - 0.01), text, role);
}

void ShadowStory::draw_sectors(Drawing& drawing) const {
    const Style border{.meaning = in_octants_ ? "border of an octant" : "border of a quadrant",
                       .role = ColourRole::text,
                       .stroke = 0.7,
                       .width = 1.3};
    const auto end_of = [this](Point direction) { return exit_point(field_, eye(), direction); };
    for (int degrees = 45; degrees <= 360; degrees += in_octants_ ? 45 : 90) {
        drawing.line(border, eye(), end_of(direction_at(degrees)));
    }
    for (std::size_t index = 0; index < sections().size(); ++index) {
        const Point middle = sector_at(timeline(), sections()[index].step).direction({in_octants_ ? 2 : 0, 5});
        drawing.tag(glm::mix(eye(), end_of(middle), 0.72), std::to_string(index + 1), ColourRole::text);
    }
}

void ShadowStory::draw_cell_slopes(const Sector& sector, Drawing& drawing) const {
    if (!drawing.fits_label(3)) {
        return;
    }
    drawing.for_each_tile([&](Cell cell, const ColourRole& /*role*/) {
        const auto [along, across] = sector.steps_to(cell - origin());
        if (along > 0 && across <= along && across >= (in_octants_ ? 0 : -along) &&
            fov::in_range(scene().query, cell)) {
            drawing.label(cell, fmt::format("{}/{}", across, along), "across/along");
        }
    });
}

} // namespace fovscope
