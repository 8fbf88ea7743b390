// Moving annotations with the map, and keeping them on it.
#pragma once

#include "scene/regions.hpp"

namespace fovscope {

Point middle_of(Cell cell);

/// What an annotation of cells highlights.
CellBox cells_of(const Annotation& annotation);

/// Cut to a map of that size. A text that is off it is lost, and so is an arrow that points at what is.
Annotations kept_on_map(const Annotations& annotations, Cell size);

/// All of them, moved as the map is.
Annotations rearranged(Annotations annotations, const Rearrangement& to);

/// Moves those that lie wholly in `box`, and leaves the rest.
Annotations carried(Annotations annotations, CellBox box, const Rearrangement& to);

} // namespace fovscope
