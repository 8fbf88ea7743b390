#pragma once

#include <cstdint>
#include <vector>

namespace fovscope {

struct GreyImage {
    std::size_t width = 0;
    std::size_t height = 0;
    std::vector<std::uint8_t> levels{}; ///< row by row

    [[nodiscard]] std::uint8_t at(std::size_t x, std::size_t y) const { return levels[y * width + x]; }
};

struct CellSize {
    std::size_t pixels = 1;
    bool exact = true; ///< false if some edges miss the borders of cells by a pixel, as grid lines and blur make them
};

/// The largest size at which every edge of the picture lies between cells. Levels below `threshold` are dark.
CellSize find_cell_size(const GreyImage& image, int threshold);

/// No picture that has these rows in it can have larger cells than this.
std::size_t largest_cell_size(const GreyImage& rows, int threshold);

/// Whether hardly any wall or gap is under four pixels thick, as when cells were scaled by a fraction or smoothed.
bool looks_enlarged(const GreyImage& image, int threshold);

} // namespace fovscope
