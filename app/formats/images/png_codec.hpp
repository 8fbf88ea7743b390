// What the PNG reader and writer share.
#pragma once

#include "formats/images/image.hpp"

#include <cstdint>
#include <functional>
#include <memory>
#include <string_view>

struct spng_ctx; // NOLINT(readability-identifier-naming): libspng's name

namespace fovscope {

/// The keyword of the zTXt chunk that holds a scene file.
inline constexpr std::string_view png_scene_keyword = "fovscope-scene";

struct PngChunk {
    std::string_view type;
    std::string_view data;
    std::string_view whole; ///< with its length, type and checksum
};

/// Refuses a PNG that is cut off.
void for_each_png_chunk(std::string_view png, const std::function<void(const PngChunk&)>& visit);

/// As `decode_png`. Unless the picture is interlaced, `on_row` gets it after each row, with the number that are done.
Image decode_png_by_rows(std::string_view bytes, const std::function<void(const Image&, std::size_t)>& on_row);

/// libspng's state. Its failures become Problems.
class PngCodec {
public:
    enum class Use : std::uint8_t { reading, writing };

    explicit PngCodec(Use use);

    [[nodiscard]] spng_ctx* get() const { return context_.get(); }

    /// Takes what a call to libspng returned.
    void check(int status) const;

private:
    Use use_;
    std::unique_ptr<spng_ctx, void (*)(spng_ctx*)> context_;
};

} // namespace fovscope
