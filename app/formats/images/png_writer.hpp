#pragma once

#include "formats/images/png_codec.hpp"
#include "scene/document.hpp"

#include <cstdint>
#include <span>
#include <string>

namespace fovscope {

/// Encodes a picture a band at a time. The same pixels always give the same bytes.
class PngWriter {
public:
    /// With `carried`, the picture opens again as that document.
    PngWriter(int width, int height, bool with_alpha, const Document* carried);

    /// Whole rows of RGBA with straight alpha, top to bottom. Without `with_alpha` the fourth byte is dropped.
    void add_rows(std::span<const std::uint8_t> rgba);

    /// The file, once every row has been added.
    std::string finish();

private:
    PngCodec codec_{PngCodec::Use::writing};
    std::size_t width_;
    std::size_t rows_left_;
    std::size_t channels_;
};

} // namespace fovscope
