#pragma once

#include "formats/images/image.hpp"
#include "support/progress.hpp"

#include <unordered_map>

namespace fovscope {

/// How often each colour, as 0xRRGGBB, occurs.
using ColourCounts = std::unordered_map<std::uint32_t, std::uint64_t>;

void count_colours(const Image& image, ColourCounts& counts, const Progress& progress);

/// A few of a picture's own colours. Flat areas keep theirs exactly, and nothing is dithered.
class Palette {
public:
    Palette(const ColourCounts& counts, std::size_t size, const Progress& progress);

    [[nodiscard]] const std::vector<std::uint32_t>& colours() const { return colours_; }

    /// The index of the nearest colour for each pixel.
    std::vector<std::uint8_t> indices_of(const Image& image, const Progress& progress);

private:
    std::vector<std::uint32_t> colours_;
    std::unordered_map<std::uint32_t, std::uint8_t> nearest_;
};

} // namespace fovscope
