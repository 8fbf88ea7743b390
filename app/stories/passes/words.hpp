// Sealed gaps and the faces of walls, in words. Each phrase follows "is hidden: " or "is visible: …, and ".
#pragma once

#include "timeline/timeline.hpp"

namespace fovscope {

/// Two walls that touch at a corner, and the floor behind them, which a sealed scan reads as a wall.
struct SealedGap {
    Cell sealed_cell;
    fov::Gap walls;
};

/// Says how that gap hides the cell.
std::string sealed_phrase(const SealedGap& gap, Cell cell);

/// With lighting, the first light that shows the cell to the viewer if it is in sight.
std::optional<std::size_t> light_that_shows(const Timeline& timeline, Cell cell);

/// With lighting: "light 2 reaches it", "light 1 shines on its west face". For a cell that is seen.
std::string lit_phrase(const Timeline& timeline, Cell cell);

/// With lighting, for a cell that is in sight and stays dark: no light reaches it, or none on a face in view.
std::string dark_phrase(const Timeline& timeline, Cell cell);

/// "west face", "west and north faces", "south-east corner"
std::string faces_phrase(const fov::Faces& faces);

/// The sentence for a cell that stays dark under the Bucket of LOS's own rule for lights.
std::string unlit_sentence(const Timeline& timeline, const fov::event::Unlit& unlit);

} // namespace fovscope
