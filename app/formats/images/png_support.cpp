#include "formats/images/png_support.hpp"

#include "support/problem.hpp"

#include <spng.h>

#include <algorithm>

namespace fovscope {
namespace {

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

} // namespace fovscope
