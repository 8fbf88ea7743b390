#pragma once

#include "drawing/style.hpp"
#include "scene/map.hpp"

#include <functional>
#include <string>

namespace fovscope {

/// The part of the map that a drawing is for, and how large it will be shown.
struct Viewport {
    Rect area;
    double cell_pixels = 32;
    double scale = 1; ///< multiplies every width and text size; 2 on a HiDPI screen

    /// The height in pixels of a tag's text. Nothing where cells are too small to tell what a tag belongs to.
    [[nodiscard]] std::optional<double> tag_height() const;

    /// From a cell's centre to the tag that names it, in its top right corner.
    [[nodiscard]] Point name_offset() const;

    friend bool operator==(const Viewport&, const Viewport&) = default;
};

/// The state of each tile in view. Where cells are smaller than pixels, one tile stands for `stride`² cells.
struct TileStates {
    Cell first;
    int columns = 0;
    int rows = 0;
    int stride = 1;
    std::vector<ColourRole> roles;
};

enum class Form : std::uint8_t { area, path, arrow, mark };

struct Shape {
    Form form;
    Style style;
    Points points;
};

struct Label {
    Point centre;
    std::string text;
    std::optional<ColourRole> role; ///< if absent, whichever text colour reads on `ground`
    ColourRole ground = ColourRole::floor;
    double height = 0;  ///< in pixels
    bool plate = false; ///< drawn on a small background of its own, so that it reads over anything
};

/// Tiles, shapes and labels in map coordinates. What lies out of view or is too small to read is dropped as it comes.
class Drawing {
public:
    /// Starts with every wall and floor hidden.
    Drawing(const Map& map, const Viewport& viewport);

    [[nodiscard]] const Viewport& viewport() const { return viewport_; }
    [[nodiscard]] const MapGeometry& geometry() const { return geometry_; }
    [[nodiscard]] Rect map() const { return geometry_.bounds(); }
    [[nodiscard]] bool shows(Cell cell) const {
        return cell.x >= tiles_.first.x && cell.x <= last_.x && cell.y >= tiles_.first.y && cell.y <= last_.y;
    }

    /// Whether cells are large enough for marks within them, and for a label of that many characters.
    [[nodiscard]] bool detailed() const { return viewport_.cell_pixels >= 8 * viewport_.scale; }
    [[nodiscard]] bool fits_label(std::size_t characters) const;

    /// The index in `tiles().roles` of a cell that is in view.
    [[nodiscard]] std::size_t index_of(Cell cell) const {
        const int index =
            ((cell.y - tiles_.first.y) >> shift_) * tiles_.columns + ((cell.x - tiles_.first.x) >> shift_);
        return static_cast<std::size_t>(index);
    }

    [[nodiscard]] ColourRole tile(Cell cell) const {
        return shows(cell) ? tiles_.roles[index_of(cell)] : ColourRole::floor;
    }

    void set_tile(Cell cell, ColourRole role) {
        if (shows(cell)) {
            tiles_.roles[index_of(cell)] = role;
        }
    }

    /// Calls `visit(cell, role)` with each tile in view and a cell that it stands for. It may change the role.
    template <class Visit> void for_each_tile(Visit visit) {
        ColourRole* role = tiles_.roles.data();
        for (int y = tiles_.first.y; y <= last_.y; y += tiles_.stride) {
            for (int x = tiles_.first.x; x <= last_.x; x += tiles_.stride) {
                visit(Cell{x, y}, *role++);
            }
        }
    }

    /// A convex polygon.
    void area(const Style& style, Points polygon);
    void line(const Style& style, Point from, Point to);
    void path(const Style& style, const Points& points);
    void arrow(const Style& style, Point from, Point to);
    void mark(const Style& style, Point centre);
    void mark_cell(const Style& style, Cell cell) { mark(style, geometry_.centre(cell)); }

    /// One of very many marks: where cells are too small for it, the tile takes its colour instead.
    void flag(const Style& style, Cell cell);

    /// Text in a cell, if it fits.
    void label(Cell cell, std::string text, std::string_view meaning = {});

    /// A level's own characters, each filling its cell as on a terminal, where no label is. `symbol_of` gives nothing
    /// for a cell that has none.
    void symbols(const std::function<std::string_view(Cell)>& symbol_of);

    /// Text on a plate, the same size at any zoom, while cells are large enough to tell what it belongs to.
    void tag(Point centre, std::string text, ColourRole role);

    /// A tag in a cell's top right corner, where it leaves the cell's marks in view.
    void name(Cell cell, std::string text);

    /// A mark with a character on it, readable at any zoom.
    void token(const Style& style, Cell cell, std::string text);

    /// The caller has drawn the body of a later token on that cell, which then adds only a character of that size.
    void own_token(Cell cell, double size) { own_token_ = {cell, size}; }

    [[nodiscard]] const TileStates& tiles() const { return tiles_; }
    [[nodiscard]] const std::vector<Shape>& shapes() const { return shapes_; }
    [[nodiscard]] const std::vector<Label>& labels() const { return labels_; }

    /// These let an animation show a shape or a label on its way to its place.
    void move_shape(std::size_t index, Points points) { shapes_.at(index).points = std::move(points); }
    void move_label(std::size_t index, Point centre) { labels_.at(index).centre = centre; }

    /// Where the last mark whose style has `marks_step` is, even if that is out of view.
    [[nodiscard]] std::optional<Point> step_place() const { return step_place_; }

    /// Gives the legend a row for something that is drawn over the drawing.
    void explain(const Style& style);

    /// The tiles and the styles that are in the drawing, and no others.
    [[nodiscard]] std::vector<Style> legend() const;

    /// The width in pixels of a mark in that style.
    [[nodiscard]] double mark_pixels(const Style& style) const;

private:
    [[nodiscard]] double label_height(std::size_t characters) const;
    void add(Form form, const Style& style, Points points);

    Viewport viewport_;
    MapGeometry geometry_;
    Rect keep_;     // shapes are cut to this, which reaches a little past the view so that the cuts do not show
    int shift_ = 0; // the stride is 2 to this power
    TileStates tiles_;
    Cell last_;
    std::vector<Shape> shapes_;
    std::vector<Label> labels_;
    std::vector<Style> used_;
    std::optional<std::pair<Cell, double>> own_token_;
    std::optional<Point> step_place_;
};

/// Gives the style a row, unless it has no words or an earlier row would read the same.
void add_to_legend(std::vector<Style>& legend, const Style& style);

} // namespace fovscope
