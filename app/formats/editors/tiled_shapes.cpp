// Which cells the shapes of Tiled's object layers cover.
#include "formats/editors/tiled.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace fovscope::tiled {
namespace {

/// The cells `first` up to `end` along one axis.
struct Span {
    std::size_t first = 0;
    std::size_t end = 0;
};

/// The cells whose centre is from `low` up to but not at `high`, so that shapes which touch share no cell.
Span centres_between(double low, double high, long long cells) {
    const auto index = [&](double edge) {
        return edge > 0 ? static_cast<std::size_t>(std::min(std::ceil(edge - 0.5), static_cast<double>(cells))) : 0;
    };
    return {index(low), std::max(index(low), index(high))};
}

/// The point of a tile object that its position names, as fractions of its size.
Point anchor_of(std::string_view alignment, bool isometric) {
    if (alignment.empty() || alignment == "unspecified") {
        return {isometric ? 0.5 : 0.0, 1};
    }
    const auto fraction = [](bool start, bool end) { return (start ? 0.0 : 0.5) + (end ? 0.5 : 0.0); };
    return {fraction(alignment.ends_with("left"), alignment.ends_with("right")),
            fraction(alignment.starts_with("top"), alignment.starts_with("bottom"))};
}

/// An object, with the transform from its own pixels to the map's cells.
struct Placed {
    const Object* object = nullptr;
    Point position{};
    Point size{};
    Point corner{}; ///< the top left one, in its own pixels
    Point cell_size{};
    Point x_axis{1, 0}; ///< where its own axes point once it is rotated; the two span an area of 1
    Point y_axis{0, 1};

    [[nodiscard]] Point to_cells(Point own) const { return (position + own.x * x_axis + own.y * y_axis) / cell_size; }

    [[nodiscard]] bool round_shape_covers(Point cells) const {
        const Point away = cells * cell_size - position;
        const double x = away.x * y_axis.y - away.y * y_axis.x - corner.x - size.x / 2;
        const double y = away.y * x_axis.x - away.x * x_axis.y - corner.y - size.y / 2;
        if (object->shape == Shape::ellipse) {
            return 4 * (x * x / (size.x * size.x) + y * y / (size.y * size.y)) <= 1;
        }
        const double radius = std::min(size.x, size.y) / 2;
        const double across = std::max(std::abs(x) - (size.x / 2 - radius), 0.0);
        const double down = std::max(std::abs(y) - (size.y / 2 - radius), 0.0);
        return across * across + down * down <= radius * radius;
    }

    /// The corners of a polygon or a polyline, and any other shape's box, in cells.
    [[nodiscard]] std::vector<Point> outline() const {
        const Point opposite = corner + size;
        std::vector<Point> points =
            object->shape == Shape::polygon || object->shape == Shape::polyline
                ? object->corners
                : std::vector<Point>{corner, {opposite.x, corner.y}, opposite, {corner.x, opposite.y}};
        for (Point& point : points) {
            constexpr double farthest = 1e12;
            point = to_cells(point);
            if (!(std::abs(point.x) < farthest) || !(std::abs(point.y) < farthest)) {
                refuse("an object at {}, {} is too large or too far away", object->position.x, object->position.y);
            }
        }
        return points;
    }
};

/// Gives a tile object the box of its picture, or on an isometric map the square of ground that the picture stands on.
void place_tile(const MapFile& map, Placed& shape) {
    const Object& object = *shape.object;
    const auto in_map = std::find_if(map.tilesets.rbegin(), map.tilesets.rend(),
                                     [&](const Tileset& some) { return some.first_id <= *object.tile; });
    const Tileset unknown;
    const Tileset& fallback = in_map != map.tilesets.rend() ? *in_map : unknown;
    const Tileset& tileset = object.own_tileset ? *object.own_tileset : fallback;
    const Point natural = tileset.tile_size.x > 0 && tileset.tile_size.y > 0 ? tileset.tile_size : map.tile_size;
    if (shape.size.x == 0 || shape.size.y == 0) {
        shape.size = natural;
    }
    const bool isometric = map.orientation == "isometric";
    const Point anchor = anchor_of(tileset.object_alignment, isometric);
    shape.corner = {(tileset.tile_offset.x / natural.x - anchor.x) * shape.size.x,
                    (tileset.tile_offset.y / natural.y - anchor.y) * shape.size.y};
    if (isometric) {
        // The middle of the picture's bottom edge is the square's nearest corner.
        const double squeeze = map.tile_size.y / map.tile_size.x;
        const Point foot{(shape.corner.x + shape.size.x / 2) * squeeze, shape.corner.y + shape.size.y};
        const double side = shape.size.x * squeeze;
        shape.corner = {foot.y + foot.x - side, foot.y - foot.x - side};
        shape.size = {side, side};
    }
}

Placed placed(const MapFile& map, const Layer& layer, const Object& object, Area area) {
    // On an isometric map both axes count in tile heights, and a layer's offset only shifts the picture.
    const bool isometric = map.orientation == "isometric";
    const Point cell{isometric ? map.tile_size.y : map.tile_size.x, map.tile_size.y};
    if (map.tile_size.x <= 0 || map.tile_size.y <= 0) {
        refuse("it needs a tilewidth and a tileheight above 0 to place its objects");
    }
    const Point offset = isometric ? Point{} : layer.offset;
    Placed shape{.object = &object,
                 .position = {object.position.x + offset.x - static_cast<double>(area.x) * cell.x,
                              object.position.y + offset.y - static_cast<double>(area.y) * cell.y},
                 .size = {object.width.value_or(0), object.height.value_or(0)},
                 .cell_size = cell};
    if (object.tile) {
        place_tile(map, shape);
    }
    // Quarter turns are made exact, since an edge often runs through the centres of cells.
    const double degrees = std::fmod(object.rotation.value_or(0), 360);
    const auto exact = [&](double value) { return std::fmod(degrees, 90) == 0 ? std::round(value) : value; };
    const double cosine = exact(std::cos(degrees * std::numbers::pi / 180));
    const double sine = exact(std::sin(degrees * std::numbers::pi / 180));
    // Tiled rotates on the screen. This is that rotation as seen from the map's axes, which an isometric map skews.
    const double aspect = isometric ? map.tile_size.x / map.tile_size.y : 1;
    const double skew = (aspect - 1 / aspect) / 2 * sine;
    const double turn = (aspect + 1 / aspect) / 2 * sine;
    shape.x_axis = {cosine + skew, turn};
    shape.y_axis = {-turn, cosine - skew};
    return shape;
}

/// Calls `visit(shape, outline)` for each object that is more than a point.
template <class Visit>
void for_each_shape(const MapFile& map, std::span<const Layer* const> layers, Area area, Visit visit) {
    for (const Layer* layer : layers) {
        for (const Object& object : layer->objects) {
            if (object.shape == Shape::no_area) {
                continue;
            }
            const Placed shape = placed(map, *layer, object, area);
            if (!object.corners.empty() || shape.size.x != 0 || shape.size.y != 0) {
                if (const std::vector<Point> outline = shape.outline(); !outline.empty()) {
                    visit(shape, outline);
                }
            }
        }
    }
}

class ShapeCanvas {
public:
    explicit ShapeCanvas(Area area) : area_(area), cells_(static_cast<std::size_t>(area.width * area.height)) {}

    /// Whether it covers any cell's centre.
    bool fill(const Placed& shape, const std::vector<Point>& outline) {
        const Rect box = bounds_of(outline);
        const Span rows = centres_between(box.min.y, box.max.y, area_.height);
        spend(4 * (rows.end - rows.first) * outline.size());
        bool any = false;
        for (std::size_t y = rows.first; y < rows.end; ++y) {
            find_crossings(outline, static_cast<double>(y) + 0.5);
            for (std::size_t index = 0; index + 1 < crossings_.size(); index += 2) {
                any = fill_run(shape, y, centres_between(crossings_[index], crossings_[index + 1], area_.width)) || any;
            }
        }
        return any;
    }

    /// Covers the cells that the line runs through.
    void trace(Point from, Point to) {
        const double steps = std::ceil(4 * std::max(std::abs(to.x - from.x), std::abs(to.y - from.y)));
        spend(static_cast<std::size_t>(std::min(steps, 1e9)));
        for (int step = 0; step < steps; ++step) {
            const double along = (step + 0.5) / steps;
            const Point at = from + along * (to - from);
            if (at.x >= 0 && at.y >= 0 && at.x < static_cast<double>(area_.width) &&
                at.y < static_cast<double>(area_.height)) {
                cells_[static_cast<std::size_t>(at.y) * static_cast<std::size_t>(area_.width) +
                       static_cast<std::size_t>(at.x)] = 1;
            }
        }
    }

    std::vector<std::uint8_t> take() { return std::move(cells_); }

private:
    bool fill_run(const Placed& shape, std::size_t y, Span run) {
        const bool round = shape.object->shape == Shape::ellipse || shape.object->shape == Shape::capsule;
        std::uint8_t* row = &cells_[y * static_cast<std::size_t>(area_.width)];
        spend((run.end - run.first) / (round ? 1 : 32) + 8);
        if (!round) {
            std::fill(row + run.first, row + run.end, 1);
            return run.end > run.first;
        }
        bool any = false;
        for (std::size_t x = run.first; x < run.end; ++x) {
            if (shape.round_shape_covers({static_cast<double>(x) + 0.5, static_cast<double>(y) + 0.5})) {
                row[x] = 1;
                any = true;
            }
        }
        return any;
    }

    void find_crossings(const std::vector<Point>& outline, double y) {
        crossings_.clear();
        Point from = outline.back();
        for (const Point to : outline) {
            if ((from.y <= y) != (to.y <= y)) {
                crossings_.push_back(from.x + (y - from.y) * (to.x - from.x) / (to.y - from.y));
            }
            from = to;
        }
        std::ranges::sort(crossings_);
    }

    /// Bounds the work, since a few kilobytes of shapes can cover the largest map thousands of times over.
    void spend(std::size_t work) {
        constexpr std::size_t most_work = 80'000'000;
        if (work_ += work; work_ > most_work) {
            refuse("its objects are past the limit: they cover the map too many times over");
        }
    }

    Area area_;
    std::vector<std::uint8_t> cells_;
    std::vector<double> crossings_;
    std::size_t work_ = 0;
};

} // namespace

Area area_with_shapes(const MapFile& map, std::span<const Layer* const> layers, Area area) {
    Area whole = area;
    for_each_shape(map, layers, {}, [&](const Placed&, const std::vector<Point>& outline) {
        const Rect box = bounds_of(outline);
        const auto cell = [](double edge) { return static_cast<long long>(std::ceil(edge - 0.5)); };
        whole = joined(whole, {cell(box.min.x), cell(box.min.y), cell(box.max.x) - cell(box.min.x),
                               cell(box.max.y) - cell(box.min.y)});
    });
    return whole;
}

ShapeCells cells_in_shapes(const MapFile& map, std::span<const Layer* const> layers, Area area, bool trace_thin) {
    ShapeCanvas canvas(area);
    ShapeCells cells;
    for_each_shape(map, layers, area, [&](const Placed& shape, const std::vector<Point>& outline) {
        ++cells.objects;
        const bool closed = shape.object->shape != Shape::polyline;
        if (closed && canvas.fill(shape, outline)) {
            return;
        }
        const Rect box = bounds_of(outline);
        const bool on_map = box.max.x > 0 && box.max.y > 0 && box.min.x < static_cast<double>(area.width) &&
                            box.min.y < static_cast<double>(area.height);
        ++(on_map ? cells.thin : cells.outside);
        // Drawn a little inwards, an edge on the border of two cells marks only the one that the shape is in.
        const auto inset = [&](Point point) { return point + (box.centre() - point) * 1e-6; };
        for (std::size_t at = closed ? 0 : 1; on_map && trace_thin && at < outline.size(); ++at) {
            canvas.trace(inset(outline[(at + outline.size() - 1) % outline.size()]), inset(outline[at]));
        }
    });
    cells.covered = canvas.take();
    return cells;
}

} // namespace fovscope::tiled
