#include "stories/common/line_story.hpp"
#include "stories/common/phrases.hpp"
#include "stories/strict/line.hpp"
#include "support/overloaded.hpp"

#include <cmath>

namespace fovscope {
namespace strict {
namespace {

using namespace fov::event;

constexpr std::array<std::string_view, 9> procedure{
    "reveal the origin",
    "for each cell in range: aim a line",
    "  until the line gets there:",
    "    step in x if under 0.5 from it",
    "    else in y if under 0.5 from it",
    "    else step diagonally",
    "    on a wall: stop there",
    "  if it gets there: it is clear",
    "  reveal the cell where it ended",
};

constexpr Overlay wall_discs{"wall-discs", "Walls as discs", true, "Each wall as the disc that a line must miss"};
constexpr Overlay candidate_steps{"candidates", "Candidate steps", true,
                                  "The three possible steps, with their distances from the line"};
constexpr std::array overlays{wall_discs, candidate_steps};

constexpr Style wall_disc{
    .meaning = "what blocks: a disc", .glyph = Glyph::disc, .role = ColourRole::gap, .stroke = 0.7, .size = 1};

struct Candidate {
    std::string_view name;
    Cell cell;
    double distance = 0;

    /// Never rounded up to ½, which would contradict the choice that was made.
    [[nodiscard]] std::string text(int decimals = 3) const {
        const double shown = distance < 0.5 ? std::min(distance, 0.5 - std::pow(0.1, decimals)) : distance;
        return fmt::format("{:.{}f}", shown, decimals);
    }
};

class StrictStory : public LineStory {
public:
    using LineStory::LineStory;

    [[nodiscard]] SideTable table(Step step) const override {
        const auto taken = finished(step) ? EventAt<LineStep>{} : last_move(step);
        if (!taken) {
            return {"Candidates"};
        }
        const auto choices = candidates(taken.step);
        const auto row = [choices](std::size_t index) -> std::vector<std::string> {
            const Candidate& candidate = choices.at(index);
            return {std::string(candidate.name), fmt::format("{}", candidate.cell),
                    fmt::format("{} {} 0.5", candidate.text(), candidate.distance < 0.5 ? "<" : "≥")};
        };
        const auto point_at = [choices](std::size_t index, Drawing& drawing) {
            drawing.mark(styles::pointed_cell, centre_of(choices.at(index).cell));
        };
        return {fmt::format("Candidates from {}", taken->from),
                {"step", "cell", "distance"},
                choices.size(),
                row,
                point_at,
                chosen(*taken)};
    }

    [[nodiscard]] std::string proof(Step reveal) const override {
        const StrictLine line = line_at_step(reveal);
        if (line.blocker) {
            return fmt::format("it is the first wall on the line to {}", line.target);
        }
        return "no wall before it has its centre within ½ of the line to it";
    }

    void draw_proof(Step reveal, Drawing& drawing) const override { line_at_step(reveal).draw(drawing); }

private:
    [[nodiscard]] EventAt<LineStep> last_move(Step step) const {
        return timeline().latest<LineStep>(step, timeline().latest<LineStart>(step).step);
    }

    [[nodiscard]] StrictLine line_at_step(Step step) const {
        const auto start = timeline().latest<LineStart>(step);
        StrictLine line{origin(), start->cell};
        for (Step at = start.step; at <= step; ++at) {
            line.follow(timeline().at(at));
        }
        return line;
    }

    static std::size_t chosen(const LineStep& move) {
        if (move.cell.y == move.from.y) {
            return 0;
        }
        return move.cell.x == move.from.x ? 1 : 2;
    }

    [[nodiscard]] std::array<Candidate, 3> candidates(Step step) const {
        const auto& move = timeline().get<LineStep>(step);
        const Cell target = timeline().latest<LineStart>(step)->cell;
        const Point span = centre_of(target) - eye();
        const double length = glm::length(span);
        const Cell in_x{span.x > 0 ? 1 : -1, 0};
        const Cell in_y{0, span.y > 0 ? 1 : -1};
        const Cell diagonal = move.from + in_x + in_y;
        return {{{"in x", move.from + in_x, move.x_error / length},
                 {"in y", move.from + in_y, move.y_error / length},
                 {"both", diagonal, std::abs(turn(span, centre_of(diagonal) - eye())) / length}}};
    }

    [[nodiscard]] int line_of(Step step) const override {
        return std::visit(Overloaded{[](const LineStep& e) { return 3 + static_cast<int>(chosen(e)); },
                                     [](const LineBlocked&) { return 6; }, [](const LineClear&) { return 7; },
                                     [](const auto&) { return 1; }},
                          timeline().at(step));
    }

    [[nodiscard]] std::string tell(Step step) const override {
        return std::visit(
            Overloaded{[](const LineStart& e) {
                           return fmt::format("A new line, from the origin's centre to the centre of {}. It will light "
                                              "only the cell where it ends.",
                                              e.cell);
                       },
                       [&](const LineStep& e) { return tell_move(e, step); },
                       [](const LineBlocked& e) {
                           return fmt::format("{} is a wall on the line, so the line stops there and does not light "
                                              "its target, {}.",
                                              e.cell, e.target);
                       },
                       [](const LineClear& e) {
                           return fmt::format("The line has come to {} with no wall on the way.", e.cell);
                       },
                       [](const auto&) { return std::string(); }},
            timeline().at(step));
    }

    [[nodiscard]] std::string tell_move(const LineStep& move, Step step) const {
        const auto [in_x, in_y, both] = candidates(step);
        switch (chosen(move)) {
        case 0:
            return fmt::format("The step in x, to {}, is {} from the line. That is less than ½, so it is taken.",
                               in_x.cell, in_x.text());
        case 1:
            return fmt::format("The step in x would be {} from the line: too far. The step in y, to {}, is {} "
                               "from it, so that one is taken.",
                               in_x.text(), in_y.cell, in_y.text());
        default:
            return fmt::format("The steps in x and y would be {} and {} from the line. Neither is less than ½, "
                               "so it steps diagonally to {}.",
                               in_x.text(), in_y.text(), both.cell);
        }
    }

    void draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const override {
        if (wall_discs.shown(choices) && drawing.fits_label(1)) {
            drawing.for_each_tile([&](Cell cell, const ColourRole& role) {
                if (is_wall_role(role) && cell != origin()) {
                    drawing.mark(wall_disc, centre_of(cell));
                }
            });
        }
        if (finished(step) || !timeline().latest<LineStart>(step)) {
            return;
        }
        StrictLine line = line_at_step(step);
        const auto move = last_move(step);
        const bool choosing = move.step == step && candidate_steps.shown(choices);
        if (choosing) {
            line.cells.pop_back(); // its distance goes where its dot would
        }
        line.draw(drawing);
        if (choosing) {
            for (const Candidate& candidate : candidates(step)) {
                if (candidate.cell != move->cell) {
                    drawing.mark(styles::pending_cell.named("candidate"), centre_of(candidate.cell));
                }
                const std::string text = candidate.text(2);
                drawing.label(candidate.cell,
                              drawing.fits_label(4) ? text
                                                    : (text.starts_with('0') ? text.substr(1) : candidate.text(1)),
                              "distance from the line");
            }
        }
        if (move) {
            drawing.mark(styles::this_cell, centre_of(move->cell));
        }
    }
};

} // namespace
} // namespace strict

extern const StoryInfo strict_story{.procedure = strict::procedure,
                                    .reveal_line = 8,
                                    .overlays = strict::overlays,
                                    .reached = "a line from the origin's centre ends on it with no wall on the way",
                                    .shaded = "the line to it meets a wall first, and no other line ends on it",
                                    .make = make_story<strict::StrictStory>};

} // namespace fovscope
