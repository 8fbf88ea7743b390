// Animated GIFs: choosing their colours, and encoding their frames.
#pragma once

#include "formats/images/image.hpp"
#include "support/progress.hpp"

#include <memory>
#include <string>
#include <unordered_map>

struct GifFileType;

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

/// Encodes a looping animation. Each frame stores only what changed since the one before.
class GifWriter {
public:
    /// One index of the 256 is kept to mean "unchanged".
    static constexpr std::size_t max_colours = 255;

    GifWriter(int width, int height, Palette palette);
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;

    void add_frame(const Image& image, int centiseconds, const Progress& progress);
    std::string finish();

private:
    void check(int status) const;

    int width_;
    Palette palette_;
    std::vector<std::uint8_t> shown_;
    std::string bytes_;
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> file_;
};

} // namespace fovscope
