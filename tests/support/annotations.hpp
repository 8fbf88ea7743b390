#pragma once

#include "scene/annotation.hpp"
#include "support/maps.hpp"

namespace fixtures {

/// Up to eight, of every kind and look, with texts that each of the files' short forms can and cannot hold.
inline fovscope::Annotations random_annotations(std::mt19937& random, const fov::Grid& grid) {
    using fovscope::Annotation;
    const std::array texts{"B", "A", "!", "door", "é"};
    const fovscope::MapGeometry map({grid.width(), grid.height()});
    fovscope::Annotations all;
    for (int count = between(random, 0, 8); count > 0; --count) {
        const auto kind = static_cast<Annotation::Kind>(between(random, 0, 4));
        const fov::Cell first = random_cell(random, grid);
        const fov::Cell last = has_text(kind) || between(random, 0, 1) == 0 ? first : random_cell(random, grid);
        Annotation made =
            Annotation::on_cells(kind, map, fovscope::CellBox::between(first, last),
                                 has_text(kind) ? texts.at(random() % texts.size()) : "", between(random, 0, 1) == 0);
        made.to += is_stroke(kind) ? 0.5 : 0;
        add_annotations(all, {made});
    }
    return all;
}

} // namespace fixtures
