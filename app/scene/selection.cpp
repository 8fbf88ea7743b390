#include "scene/selection.hpp"

#include "scene/edits.hpp"

#include <algorithm>
#include <cassert>

namespace fovscope {

Selection Selection::pasted(Region region, Cell at, Scene& scene, Annotations& annotations) {
    region.has_origin = false;
    Selection selection({at, at + region.contents.map.size() - Cell{1, 1}});
    const std::vector<std::size_t> after_the_rest(region.contents.query.lights.size(), max_lights);
    selection.ground_ = std::make_shared<const Ground>(Ground{scene, annotations, after_the_rest});
    selection.contents_ = std::make_shared<const Region>(std::move(region));
    selection.place(scene, annotations);
    return selection;
}

std::optional<CellBox> Selection::box_on(const Map& map) const {
    const CellBox on_map{clamped(map, box_.first), clamped(map, box_.last)};
    return box_.contains(on_map.first) ? std::optional(on_map) : std::nullopt;
}

void Selection::uncover(Scene& scene, Annotations& annotations) const {
    assert(ground_);
    scene.map = ground_->scene.map;
    scene.monsters = ground_->scene.monsters;
    scene.query.lights = ground_->scene.query.lights;
    annotations = ground_->annotations;
}

void Selection::place(Scene& scene, Annotations& annotations) const {
    uncover(scene, annotations);
    put_region(scene, *contents_, box_.first);
    add_annotations(annotations, rearranged(contents_->annotations, {scene.map.size(), box_.first}));

    // Lights are known by their numbers, so each keeps its place in the list, and none is lost by being covered.
    std::vector<fov::Light>& lights = scene.query.lights = ground_->scene.query.lights;
    for (std::size_t index = 0; index < ground_->light_places.size(); ++index) {
        fov::Light light = contents_->contents.query.lights.at(index);
        light.cell = light.cell + box_.first;
        if (scene.map.contains(light.cell) && lights.size() < max_lights) {
            const std::size_t place = std::min(ground_->light_places[index], lights.size());
            lights.insert(lights.begin() + static_cast<std::ptrdiff_t>(place), light);
        }
    }
}

void Selection::pick_up(const Scene& scene, const Annotations& annotations) {
    if (ground_) {
        Scene placed = scene;
        Annotations placed_annotations;
        place(placed, placed_annotations);
        if (placed == scene && placed_annotations == annotations) {
            return;
        }
    }
    box_ = box_on(scene.map).value();
    Ground ground{scene, annotations, {}};
    Region contents = region_of(scene, box_);
    contents.annotations = take_annotations(ground.annotations, box_);
    for (std::size_t index = 0; index < scene.query.lights.size(); ++index) {
        if (box_.contains(scene.query.lights[index].cell)) {
            ground.light_places.push_back(index);
        }
    }
    clear_region(ground.scene, box_);
    ground_ = std::make_shared<const Ground>(std::move(ground));
    contents_ = std::make_shared<const Region>(std::move(contents));
}

void Selection::move(Cell by, Scene& scene, Annotations& annotations) {
    box_ = {box_.first + by, box_.last + by};
    place(scene, annotations);
}

void Selection::turn(Turn turn, Scene& scene, Annotations& annotations) {
    assert(contents_);
    contents_ = std::make_shared<const Region>(turned(*contents_, turn));
    const Cell size = contents_->contents.map.size();
    const auto start = [&](int Cell::* axis) {
        const int centred = box_.first.*axis + (box_.size().*axis - size.*axis) / 2;
        return std::max(std::min(centred, scene.map.size().*axis - size.*axis), 0);
    };
    const Cell corner{start(&Cell::x), start(&Cell::y)};
    box_ = {corner, corner + size - Cell{1, 1}};
    place(scene, annotations);
}

void Selection::remove_contents(Scene& scene, Annotations& annotations) {
    uncover(scene, annotations);
    ground_.reset();
    contents_.reset();
}

} // namespace fovscope
