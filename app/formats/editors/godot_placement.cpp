// Where the tile layers of a Godot scene stand in relation to each other.
#include "formats/editors/godot.hpp"
#include "support/text.hpp"

#include <glm/matrix.hpp>

#include <cmath>
#include <numbers>

namespace fovscope::godot {
namespace {

/// The value under the key of Godot 3 and 4, or else under that of Godot 2.
std::string_view setting_of(const Section& node, std::string_view key, std::string_view old_key) {
    const std::string_view value = value_of(node.properties, key);
    return value.empty() ? value_of(node.properties, old_key) : value;
}

Transform own_transform(const Section& node) {
    const Point scale = vector_of(setting_of(node, "scale", "transform/scale")).value_or(Point(1));
    // Godot 2 has degrees, and turns the other way.
    const double old_degrees = parse_real(value_of(node.properties, "transform/rot")).value_or(0);
    const double angle =
        parse_real(value_of(node.properties, "rotation")).value_or(-old_degrees * std::numbers::pi / 180);
    return {{Point(std::cos(angle), std::sin(angle)) * scale.x, Point(-std::sin(angle), std::cos(angle)) * scale.y},
            vector_of(setting_of(node, "position", "transform/pos")).value_or(Point(0))};
}

} // namespace

Transform NodeTransforms::add(const Section& node) {
    const std::string_view parent = value_of(node.attributes, "parent").substr(0, 2000);
    if (parent.empty()) { // The root moves every layer alike.
        return {};
    }
    auto found = moved_.find(parent);
    for (std::string_view above = parent; found == moved_.end() && above.find('/') != std::string_view::npos;) {
        above = above.substr(0, above.rfind('/'));
        found = moved_.find(above);
    }
    const std::string_view type = value_of(node.attributes, "type");
    const bool detached = type == "Node" || type == "CanvasLayer" || value_of(node.properties, "top_level") == "true";
    const Transform outer = found == moved_.end() || detached ? Transform{} : found->second;
    const Transform own = own_transform(node);
    const Transform whole{outer.axes * own.axes, outer.axes * own.origin + outer.origin};
    if (detached || own.axes != glm::dmat2(1) || own.origin != Point(0)) {
        const std::string name(value_of(node.attributes, "name").substr(0, 2000));
        moved_[parent == "." ? name : fmt::format("{}/{}", parent, name)] = whole;
    }
    return whole;
}

glm::dmat2 diamond_axes(Point size) {
    return {size / 2.0, Point(-size.x, size.y) / 2.0};
}

glm::dmat2 own_cell_axes(const Section& node) {
    const Point size = vector_of(setting_of(node, "cell_size", "cell/size")).value_or(Point(64));
    const std::string_view mode = value_of(node.properties, "mode");
    const auto custom =
        split(argument_of(setting_of(node, "cell_custom_transform", "cell/custom_transform")).substr(0, 200), ',');
    if (mode == "2" && custom.size() >= 4) {
        const auto number = [&](std::size_t at) { return parse_real(custom[at]).value_or(0); };
        return {number(0), number(1), number(2), number(3)};
    }
    return mode == "1" ? diamond_axes(size) : glm::dmat2(size.x, 0, 0, size.y);
}

std::optional<Alignment> align(const Transform& layer, const Transform& reference) {
    if (layer.axes == reference.axes && layer.origin == reference.origin) {
        return Alignment{};
    }
    const glm::dmat2 to_cells = glm::inverse(reference.axes);
    const glm::dmat2 turn = to_cells * layer.axes;
    // This is where the middle of the layer's cell (0, 0) lies, from the middle of the reference's.
    const Point shift = to_cells * (layer.origin - reference.origin) + turn * Point(0.5) - 0.5;
    Alignment alignment;
    for (const int axis : {0, 1}) {
        const auto index = static_cast<std::size_t>(axis);
        const Point step = glm::round(turn[axis]);
        if (!(glm::length(turn[axis] - step) < 1e-3) || std::abs(step.x) + std::abs(step.y) != 1 ||
            !(std::abs(shift[axis]) < 1e6)) {
            return std::nullopt;
        }
        alignment.turn.at(2 * index) = static_cast<int>(step.x);
        alignment.turn.at(2 * index + 1) = static_cast<int>(step.y);
        // A layer that is half a cell off, as on a dual grid, stays in its cells.
        const double cells = std::copysign(std::ceil(std::abs(shift[axis]) - 0.501), shift[axis]);
        alignment.shift.at(index) = static_cast<int>(cells);
        alignment.whole = alignment.whole && std::abs(shift[axis] - cells) <= 0.25;
    }
    return alignment;
}

} // namespace fovscope::godot
