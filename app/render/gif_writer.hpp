#pragma once

#include "render/palette.hpp"

#include <memory>
#include <string>

struct GifFileType;

namespace fovscope {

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
