#include "stories/bresenham/rounded_line.hpp"

#include "stories/common/phrases.hpp"

namespace fovscope {

RoundedLine::RoundedLine(const Timeline& timeline, Step step) : from_(timeline.scene().query.origin) {
    const auto start = timeline.latest<fov::event::LineStart>(step);
    assert(start);
    target_ = start->cell;
    taken_ = static_cast<int>(timeline.steps<fov::event::RoundedStep>(step, start.step).size());
    blocked_ = static_cast<bool>(timeline.latest<fov::event::LineBlocked>(step, start.step));
    const Cell span = target_ - from_;
    along_ = {span.x < 0 ? -1 : 1, 0};
    across_ = {0, span.y < 0 ? -1 : 1};
    if (std::abs(span.y) > std::abs(span.x)) {
        std::swap(along_, across_);
    }
}

int RoundedLine::sideways() const {
    return std::min(std::abs(target_.x - from_.x), std::abs(target_.y - from_.y));
}

int RoundedLine::rounded(int step) const {
    return static_cast<int>(glm::dot(centre_of(cell(step)) - centre_of(from_), across_));
}

bool RoundedLine::on_a_half(int step) const {
    return 2 * (step * sideways() % length()) == length();
}

// With as many decimals as the length has digits, only a true half is printed as one.
std::string RoundedLine::exact_text(int step) const {
    const std::size_t decimals = std::max<std::size_t>(std::to_string(length()).size(), 2);
    return fmt::format("{:.{}f}", 1.0 * step * sideways() / length(), decimals);
}

std::string RoundedLine::rounding_phrase(int step) const {
    if (sideways() == 0) {
        return "due " + compass_name(along_);
    }
    const std::string aside = fmt::format("{} {}", exact_text(step), compass_name(across_));
    if (step * sideways() % length() == 0) {
        return aside + ", a whole number";
    }
    return fmt::format("{}, {} to {}", aside, on_a_half(step) ? "a half, which rounds back" : "which rounds",
                       rounded(step));
}

std::string RoundedLine::tell_step() const {
    if (sideways() == 0) {
        return fmt::format("The line runs {}, so there is nothing to round. It enters {}.", rounding_phrase(taken_),
                           cell(taken_));
    }
    return fmt::format("After {0} of its {1} steps {2}, the true line is {0}·{3}/{1} = {4}. So it enters {5}.", taken_,
                       length(), compass_name(along_), sideways(), rounding_phrase(taken_), cell(taken_));
}

Point RoundedLine::exact_point(int step) const {
    return centre_of(from_) + along_ * (1.0 * step) + across_ * (1.0 * step * sideways() / length());
}

void RoundedLine::draw(std::string_view name, bool with_rounding, Drawing& drawing) const {
    static constexpr Style ahead{.meaning = "", .stroke = 0.7, .width = 1.2, .dashed = true};
    static constexpr Style entered{.meaning = "cells entered", .glyph = Glyph::box, .fill = 0.2, .stroke = 0.55};
    static constexpr Style aim{
        .meaning = "target", .glyph = Glyph::box, .role = ColourRole::pending, .fill = 0.16, .width = 2};
    static constexpr Style stop{.meaning = "stops the line", .glyph = Glyph::cross, .width = 3, .size = 0.7};
    static constexpr Style error{.meaning = "", .role = ColourRole::text, .width = 1.6};
    static constexpr Style centre{.meaning = "nearest centre",
                                  .glyph = Glyph::disc,
                                  .role = ColourRole::text,
                                  .fill = 1,
                                  .stroke = 0,
                                  .size = 0.15};
    const int marked = drawing.detailed() ? taken_ - (blocked_ ? 1 : 0) : 0;
    for (int step = 1; step <= marked; ++step) {
        if (cell(step) != target_) {
            drawing.mark(entered, centre_of(cell(step)));
        }
    }
    drawing.mark(aim, centre_of(target_));
    if (taken_ < length()) {
        drawing.line(ahead.named(taken_ == 0 ? name : ""), tip(), centre_of(target_));
    }
    if (taken_ > 0) {
        drawing.line(styles::this_line.named(name), centre_of(from_), tip());
    }
    for (int step = 1; with_rounding && step <= marked; ++step) {
        const Point middle = centre_of(cell(step));
        if (step * sideways() % length() != 0) {
            drawing.line(error, exact_point(step), middle);
        }
        drawing.mark(centre, middle);
    }
    if (blocked_) {
        drawing.mark(stop, centre_of(cell(taken_)));
    }
}

void RoundedLine::draw_choice(int step, Drawing& drawing) const {
    static constexpr Style passed_over{
        .meaning = "centre passed over", .glyph = Glyph::disc, .role = ColourRole::text, .width = 1.3, .size = 0.19};
    if (step * sideways() % length() == 0 || !drawing.detailed()) {
        return;
    }
    const Point chosen = centre_of(cell(step));
    const Point towards_other = across_ * (glm::dot(exact_point(step) - chosen, across_) > 0 ? 1.0 : -1.0);
    drawing.mark(passed_over, chosen + towards_other);
    // On the far side of the chosen cell from the line, or failing that beyond the other cell.
    const double clearance = std::max(0.75, 26 * drawing.viewport().scale / drawing.viewport().cell_pixels);
    const Point behind = chosen - towards_other * clearance;
    const bool on_map = drawing.map().grown(-0.3).contains(behind);
    drawing.tag(on_map ? behind : chosen + towards_other * (0.7 + clearance), exact_text(step), ColourRole::step);
}

} // namespace fovscope
