#include "formats/images/png_codec.hpp"

#include "formats/import.hpp"
#include "support/progress.hpp"

#include <spng.h>

#include <algorithm>

namespace fovscope {
namespace {

constexpr std::size_t png_signature_bytes = 8;

std::uint32_t big_endian(std::string_view bytes) {
    std::uint32_t value = 0;
    for (const char byte : bytes.substr(0, 4)) {
        value = value << 8 | static_cast<unsigned char>(byte);
    }
    return value;
}

} // namespace

void for_each_png_chunk(std::string_view png, const std::function<void(const PngChunk&)>& visit) {
    constexpr int most_chunks = 500'000;
    constexpr std::size_t frame_bytes = 12; // a chunk's length, type and checksum
    std::string_view rest = png.substr(std::min(png_signature_bytes, png.size()));
    for (int chunks = 0; chunks < most_chunks; ++chunks) {
        const std::size_t size = big_endian(rest);
        if (rest.size() < frame_bytes || rest.size() - frame_bytes < size) {
            refuse("the PNG is cut off after {} bytes", png.size());
        }
        const PngChunk chunk{rest.substr(4, 4), rest.substr(8, size), rest.substr(0, frame_bytes + size)};
        visit(chunk);
        if (chunk.type == "IEND") {
            return;
        }
        rest.remove_prefix(chunk.whole.size());
    }
    refuse("the PNG has more than the limit of {} chunks", most_chunks);
}

PngCodec::PngCodec(Use use)
    : use_(use), context_(spng_ctx_new(use == Use::writing ? SPNG_CTX_ENCODER : 0), spng_ctx_free) {
    if (!context_) {
        throw std::bad_alloc();
    }
}

void PngCodec::check(int status) const {
    if (status == SPNG_EMEM) {
        throw std::bad_alloc();
    }
    if (status != SPNG_OK && status != SPNG_EOI) {
        refuse("{}: {}", use_ == Use::reading ? "the PNG is damaged" : "cannot encode the PNG", spng_strerror(status));
    }
}

Image decode_png(std::string_view bytes) {
    return decode_png_by_rows(bytes, [](const Image&, std::size_t) {});
}

Image decode_png_by_rows(std::string_view bytes, const std::function<void(const Image&, std::size_t)>& on_row) {
    // Only the chunks that the pixels need, since text and colour profiles can unpack to any size.
    std::string bare(bytes.substr(0, png_signature_bytes));
    std::uint64_t packed_bytes = 0;
    for_each_png_chunk(bytes, [&](const PngChunk& chunk) {
        const bool critical = (chunk.type[0] & 0x20) == 0;
        bare += critical || chunk.type == "tRNS" ? chunk.whole : "";
        packed_bytes += chunk.type == "IDAT" ? chunk.data.size() : 0;
    });
    const PngCodec codec(PngCodec::Use::reading);
    spng_ihdr header{};
    codec.check(spng_set_png_buffer(codec.get(), bare.data(), bare.size()));
    codec.check(spng_get_ihdr(codec.get(), &header));
    const std::uint64_t pixels = std::uint64_t{header.width} * header.height;
    if (pixels > max_file_bytes / 4) {
        refuse("a {}x{} picture unpacks to more than the limit of {} MB", header.width, header.height,
               max_file_bytes >> 20);
    }
    if (packed_bytes > 20 * pixels + 16'384) {
        refuse("the PNG is damaged: it unpacks to more than its header declares");
    }
    const std::size_t row_bytes = std::size_t{4} * header.width;
    Image image{static_cast<int>(header.width), static_cast<int>(header.height),
                std::vector<std::uint8_t>(row_bytes * header.height)};
    codec.check(spng_decode_image(codec.get(), nullptr, 0, SPNG_FMT_RGBA8, SPNG_DECODE_TRNS | SPNG_DECODE_PROGRESSIVE));
    for (spng_row_info row{}; spng_get_row_info(codec.get(), &row) == SPNG_OK;) {
        codec.check(spng_decode_row(codec.get(), &image.rgba[row_bytes * row.row_num], row_bytes));
        if (header.interlace_method == SPNG_INTERLACE_NONE) {
            on_row(image, row.row_num + 1);
        }
        yield_to_window();
    }
    return image;
}

} // namespace fovscope
