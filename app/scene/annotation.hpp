// Annotations are the one kind of mark that people put on a map: notes, labels, and what a lesson's page points at.
#pragma once

#include "scene/map_geometry.hpp"

#include <cstdint>
#include <string>
#include <vector>

namespace fovscope {

struct Rearrangement;

/// Something drawn over the map for a reader. It has no effect on sight.
struct Annotation {
    /// A text is a paragraph at any point. A label is a few characters that name a cell.
    enum class Kind : std::uint8_t { text, arrow, line, cells, label };

    /// Files have shorter forms for some annotations, and a list is kept in this order so that it opens as it was.
    enum class Group : std::uint8_t { plain_label, other, highlighted_cell, highlighted_name, highlighted_line };

    static constexpr std::size_t max_count = 500; ///< not counting labels and highlights
    static constexpr std::size_t max_labels = 1000;
    static constexpr std::size_t max_highlights = 7000;
    static constexpr std::size_t max_bytes = 1000;
    static constexpr std::size_t max_label_bytes = 32;

    Kind kind = Kind::text;
    Point from{}; ///< the middle of a text; for cells or a label, the centre of the first cell
    Point to{};   ///< for a text or a label, the same as `from`
    std::string text{};
    bool highlight = false; ///< drawn in the lighter style in which a lesson points at cells, lines and names

    /// Of the kind `cells` or `label`.
    static Annotation on_cells(Kind kind, const MapGeometry& map, CellBox box, std::string text = {},
                               bool highlight = false) {
        return {kind, map.centre(box.first), map.centre(box.last), std::move(text), highlight};
    }

    [[nodiscard]] CellBox cells(const MapGeometry& map) const {
        return CellBox::between(map.cell_at(from), map.cell_at(to));
    }
    [[nodiscard]] std::size_t byte_limit() const { return kind == Kind::label ? max_label_bytes : max_bytes; }
    [[nodiscard]] Group group() const;

    friend bool operator==(const Annotation&, const Annotation&) = default;
};

constexpr bool has_text(Annotation::Kind kind) {
    return kind == Annotation::Kind::text || kind == Annotation::Kind::label;
}

constexpr bool is_stroke(Annotation::Kind kind) {
    return kind == Annotation::Kind::arrow || kind == Annotation::Kind::line;
}

constexpr bool is_on_cells(Annotation::Kind kind) {
    return kind == Annotation::Kind::cells || kind == Annotation::Kind::label;
}

using Annotations = std::vector<Annotation>;

bool has_room_for(const Annotations& annotations, const Annotation& another);

/// Adds those that are within the limits, and puts the list in the order of the groups. False if any was left out.
bool add_annotations(Annotations& annotations, const Annotations& more);

/// Cut to the map. A text that is off it is lost, and so is an arrow that points at what is.
Annotations kept_on_map(const Annotations& annotations, const MapGeometry& map);

/// All of them, moved as the map is.
Annotations rearranged(Annotations annotations, const Rearrangement& to);

/// Removes those that lie wholly in `box`, and returns them as they lie on a map that is just that box.
Annotations take_annotations(Annotations& annotations, CellBox box);

} // namespace fovscope
