#include "stories/common/cast_shadows.hpp"

#include "support/overloaded.hpp"

#include <algorithm>
#include <utility>

namespace fovscope {

/// Follows the stack of views, to learn what light each wall takes and which edges end on it.
class CastShadows::Fold {
public:
    Fold(CastShadows& into, const Timeline& timeline) : into_(into), timeline_(timeline) {}

    void run() {
        using namespace fov::event;
        for (step_ = 1; step_ <= timeline_.last(); ++step_) {
            std::visit(Overloaded{[&](const Octant&) { open({0, 1}); }, [&](const Quadrant&) { open({-1, 1}); },
                                  [&](const Recurse& e) { recurse(e); }, [&](const Narrow& e) { narrow(e); },
                                  [&](const Return& e) { leave(e); }, [](const auto&) {}},
                       timeline_.at(step_));
        }
    }

private:
    using EdgeIndex = std::optional<std::size_t>;

    struct View {
        fov::Slope low;
        fov::Slope high;
        EdgeIndex low_edge{};
        EdgeIndex high_edge{};
        Cell last_wall{}; ///< along and across
    };

    SectorShadows& part() { return into_.sectors_.back(); }

    void open(fov::Slope low) {
        into_.sectors_.push_back({sector_at(timeline_, step_)});
        stack_.assign(1, {low, {1, 1}});
    }

    void recurse(const fov::event::Recurse& event) {
        View before{event.low, event.high};
        if (event.low <= event.high) { // an inverted beam is no light, and has no edges
            View& view = stack_.back();
            before.low_edge = std::exchange(view.low_edge, std::nullopt);
            before.high_edge = begin_edge(event.high);
            view.low = event.high;
        }
        stack_.push_back(before);
    }

    void narrow(const fov::event::Narrow& event) {
        View& view = stack_.back();
        view.last_wall = part().sector.steps_to(event.cell - timeline_.scene().query.origin);
        if (const fov::Slope high = std::min(view.high, event.low); view.low < high) {
            part().shadows.push_back({step_, view.last_wall.x, view.last_wall.y, view.low, high});
        }
        end_edge(view.low_edge, view.last_wall);
        view.low = event.low;
        if (view.low <= view.high) {
            view.low_edge = begin_edge(view.low);
        } else {
            end_edge(view.high_edge, view.last_wall);
        }
    }

    void leave(const fov::event::Return& event) {
        if (View& view = stack_.back(); event.ending == fov::Ending::wall) {
            end_edge(view.low_edge, view.last_wall);
            end_edge(view.high_edge, view.last_wall);
        }
        stack_.pop_back();
    }

    EdgeIndex begin_edge(fov::Slope side) {
        part().edges.push_back({step_, side});
        return part().edges.size() - 1;
    }

    void end_edge(EdgeIndex& index, Cell wall) {
        if (index) {
            Edge& edge = part().edges[*index];
            edge.end_step = step_;
            // A ray comes to a square at its front, or at the side that faces the axis.
            edge.end = into_.walls_ == WallShape::diamond
                           ? wall.x
                           : std::max(wall.x - 0.5, (wall.y - 0.5) * edge.side.run / edge.side.rise);
            index.reset();
        }
    }

    CastShadows& into_;
    const Timeline& timeline_;
    std::uint32_t step_ = 0;
    std::vector<View> stack_;
};

CastShadows::CastShadows(const Timeline& timeline, WallShape walls)
    : walls_(walls), eye_(centre_of(timeline.scene().query.origin)), field_(field_of(timeline.scene())) {
    Fold(*this, timeline).run();
}

void CastShadows::draw(Step step, Drawing& drawing) const {
    for (const SectorShadows& part : sectors_) {
        draw_shadows(part, step, drawing);
        draw_edges(part, step, drawing);
    }
}

void CastShadows::draw_shadows(const SectorShadows& part, Step step, Drawing& drawing) const {
    const Sector& sector = part.sector;
    const Sector sideways{0, sector.across, sector.along};
    const Points in_view = clipped(sector.wedge(field_, eye_, {-1, 1}, {1, 1}), drawing.viewport().area);
    double deepest = 0;
    for (const Point corner : in_view) {
        deepest = std::max(deepest, glm::dot(corner - eye_, sector.along));
    }
    const auto end = std::partition_point(part.shadows.begin(), part.shadows.end(),
                                          [step](const Shadow& shadow) { return shadow.step <= step; });
    for (auto shadow = part.shadows.begin(); shadow != end; ++shadow) {
        // The walls of one run cast one shadow, which would otherwise show seams.
        const Shadow first = *shadow;
        while (shadow + 1 != end && shadow[1].depth == first.depth && shadow[1].across == shadow->across + 1) {
            ++shadow;
        }
        if (first.depth - 0.5 >= deepest) {
            continue;
        }
        const Points wedge = sector.wedge(in_view, eye_, first.low, shadow->high);
        drawing.area(styles::shadow,
                     walls_ == WallShape::diamond
                         ? sector.beyond(wedge, eye_, first.depth)
                         : sideways.beyond(sector.beyond(wedge, eye_, first.depth - 0.5), eye_, first.across - 0.5));
    }
}

void CastShadows::draw_edges(const SectorShadows& part, Step step, Drawing& drawing) const {
    static constexpr Style line{.meaning = "edge of a shadow", .role = ColourRole::light, .stroke = 0.75};
    const Sector& sector = part.sector;
    for (const Edge& edge : part.edges) {
        if (edge.step > step) {
            break;
        }
        const Point direction = sector.direction(edge.side);
        const double end = edge.end_step != 0 && edge.end_step <= step
                               ? edge.end
                               : glm::dot(exit_point(field_, eye_, direction) - eye_, sector.along);
        if (end > edge.side.run / 2.0 + 1e-6) {
            drawing.line(line, casting_point(eye_, sector, edge.side), eye_ + direction * end);
        }
    }
}

} // namespace fovscope
