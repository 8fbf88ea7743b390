#include "ui/model/probe.hpp"

#include "compare/difference.hpp"
#include "stories/strict/line.hpp"
#include "support/text.hpp"

#include <fov/line.hpp>

namespace fovscope::ui {
namespace {

StrictLine strict_line(const Scene& scene, Cell target) {
    StrictLine line{scene.query.origin, target};
    fov::line_of_sight(scene.map.grid(), line.from, target, [&line](const fov::Event& event) { line.follow(event); });
    return line;
}

void draw_shot(const Map& map, const fov::BresenhamLine& line, const Style& path, const Style& stop, Drawing& drawing) {
    const std::optional<Cell> wall = line.first_wall(map.grid());
    for (int step = 1; step < line.steps() && line[step] != wall && drawing.detailed(); ++step) {
        drawing.mark_cell(path, line[step]);
    }
    if (wall) {
        drawing.mark_cell(stop, *wall);
    }
}

} // namespace

void draw_probe(ProbeLine line, const Scene& scene, Cell target, Drawing& drawing) {
    static constexpr Style out{.meaning = "shot from @", .glyph = Glyph::disc, .fill = 1, .size = 0.26};
    static constexpr Style back{.meaning = "shot at @",
                                .glyph = Glyph::diamond,
                                .role = ColourRole::pending,
                                .fill = 0.3,
                                .width = 2,
                                .size = 0.68};
    static constexpr Style stops_out{
        .meaning = "stops the shot from @", .glyph = Glyph::cross, .width = 3, .size = 0.7};
    static constexpr Style stops_back{
        .meaning = "stops the shot at @", .glyph = Glyph::plus, .role = ColourRole::pending, .width = 3, .size = 0.8};
    const Cell origin = scene.query.origin;
    if (line == ProbeLine::strict) {
        strict_line(scene, target).draw(drawing);
        return;
    }
    drawing.line(styles::this_line, drawing.geometry().centre(origin), drawing.geometry().centre(target));
    draw_shot(scene.map, {target, origin}, back, stops_back, drawing);
    draw_shot(scene.map, {origin, target}, out, stops_out, drawing);
}

std::string probe_text(ProbeLine line, const Scene& scene, Cell target, bool seen) {
    if (line == ProbeLine::strict) {
        const auto blocker = strict_line(scene, target).blocker;
        return blocker ? fmt::format("the strict line is stopped at {}", *blocker) : "the strict line is clear";
    }
    const auto out = fov::BresenhamLine(scene.query.origin, target).first_wall(scene.map.grid());
    const auto back = fov::BresenhamLine(target, scene.query.origin).first_wall(scene.map.grid());
    const std::string_view verdict =
        out ? (seen ? seen_but_not_hit : "cannot be hit") : (seen ? "can be hit" : hit_but_not_seen);
    return fmt::format("{} · {} hit @", verdict, back ? "cannot" : "can");
}

} // namespace fovscope::ui
