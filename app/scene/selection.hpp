#pragma once

#include "scene/regions.hpp"

#include <memory>

namespace fovscope {

/// A selected box of a map. Once it is moved, turned or pasted, it floats: the scene shows it where it is, but what it
/// covers is remembered, and comes back when it moves on. Any other edit of the map drops it where it lies.
class Selection {
public:
    explicit Selection(CellBox box) : box_(box) {}

    /// Puts the region on the map with its top left at that cell, floating.
    static Selection pasted(Region region, Cell at, Scene& scene, Annotations& annotations);

    /// The part of the selection that is on the map, if any is.
    [[nodiscard]] std::optional<CellBox> box_on(const Map& map) const;

    /// Makes it float, unless it does already. Nothing on the map changes. The next three need this first.
    void pick_up(const Scene& scene, const Annotations& annotations);
    void move(Cell by, Scene& scene, Annotations& annotations);
    /// It turns about its middle, and is pushed back from the map's edges so that as little as possible is out of view.
    void turn(Turn turn, Scene& scene, Annotations& annotations);
    /// Uncovers what lies under it. The box stays selected.
    void remove_contents(Scene& scene, Annotations& annotations);

    friend bool operator==(const Selection&, const Selection&) = default;

private:
    /// The scene without the selection's contents.
    struct Ground {
        Scene scene;
        Annotations annotations;
        std::vector<std::size_t> light_places; ///< the index that each floating light has among the scene's
    };

    void uncover(Scene& scene, Annotations& annotations) const;
    void place(Scene& scene, Annotations& annotations) const;

    CellBox box_; // a floating one may reach past the map
    std::shared_ptr<const Ground> ground_;
    std::shared_ptr<const Region> contents_;
};

} // namespace fovscope
