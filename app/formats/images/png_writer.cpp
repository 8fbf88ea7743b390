#include "formats/images/png_writer.hpp"

#include "formats/scene/scene_file.hpp"
#include "support/progress.hpp"

#include <spng.h>

#include <cstdlib>
#include <cstring>
#include <stdexcept>

namespace fovscope {

PngWriter::PngWriter(int width, int height, bool with_alpha, const Document* carried)
    : width_(static_cast<std::size_t>(width)), rows_left_(static_cast<std::size_t>(height)),
      channels_(with_alpha ? 4 : 3) {
    spng_ihdr header{.width = static_cast<std::uint32_t>(width),
                     .height = static_cast<std::uint32_t>(height),
                     .bit_depth = 8,
                     .color_type = static_cast<std::uint8_t>(with_alpha ? SPNG_COLOR_TYPE_TRUECOLOR_ALPHA
                                                                        : SPNG_COLOR_TYPE_TRUECOLOR)};
    codec_.check(spng_set_option(codec_.get(), SPNG_ENCODE_TO_BUFFER, 1));
    // Flat tiles gain nothing from the slower filters.
    codec_.check(spng_set_option(codec_.get(), SPNG_FILTER_CHOICE, SPNG_FILTER_CHOICE_UP));
    codec_.check(spng_set_option(codec_.get(), SPNG_TEXT_COMPRESSION_LEVEL, 3));
    codec_.check(spng_set_ihdr(codec_.get(), &header));
    std::string scene = carried != nullptr ? scene_file_text(*carried) : "";
    spng_text chunk{.type = SPNG_ZTXT, .length = scene.size(), .text = scene.data(), .compression_flag = 1};
    png_scene_keyword.copy(chunk.keyword, png_scene_keyword.size());
    if (carried != nullptr) {
        codec_.check(spng_set_text(codec_.get(), &chunk, 1));
    }
    codec_.check(
        spng_encode_image(codec_.get(), nullptr, 0, SPNG_FMT_PNG, SPNG_ENCODE_PROGRESSIVE | SPNG_ENCODE_FINALIZE));
}

void PngWriter::add_rows(std::span<const std::uint8_t> rgba) {
    if (rgba.size() % (4 * width_) != 0 || rgba.size() / (4 * width_) > rows_left_) {
        throw std::logic_error("a PNG takes whole rows, and no more than its height");
    }
    std::vector<std::uint8_t> row(4 * width_);
    for (; !rgba.empty(); rgba = rgba.subspan(4 * width_), --rows_left_) {
        for (std::size_t x = 0; x < width_; ++x) {
            std::memcpy(&row[channels_ * x], &rgba[4 * x], 4); // the next pixel overwrites an unwanted alpha
        }
        codec_.check(spng_encode_row(codec_.get(), row.data(), channels_ * width_));
        yield_to_window();
    }
}

std::string PngWriter::finish() {
    if (rows_left_ != 0) {
        throw std::logic_error("a PNG was finished before its last row");
    }
    std::size_t size = 0;
    int status = SPNG_OK;
    const std::unique_ptr<void, void (*)(void*)> bytes(spng_get_png_buffer(codec_.get(), &size, &status), std::free);
    codec_.check(status);
    return {static_cast<const char*>(bytes.get()), size};
}

} // namespace fovscope
