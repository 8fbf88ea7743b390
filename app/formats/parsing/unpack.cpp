#include "formats/parsing/unpack.hpp"

#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "support/problem.hpp"

#define ZLIB_CONST
#include <zlib.h>
#if __has_include(<zstd.h>)
#include <zstd.h>
#include <zstd_errors.h>
#endif

#include <algorithm>
#include <array>

namespace fovscope {
namespace {

void end_inflating(z_stream* stream) {
    const std::unique_ptr<z_stream> owned(stream);
    inflateEnd(stream);
}

} // namespace

Inflater::Inflater(std::string_view packed) : stream_(std::make_unique<z_stream>().release(), end_inflating) {
    constexpr int zlib_or_gzip = MAX_WBITS + 32;
    if (inflateInit2(stream_.get(), zlib_or_gzip) != Z_OK) {
        throw std::bad_alloc();
    }
    stream_->next_in = reinterpret_cast<const Bytef*>(packed.data());
    stream_->avail_in = static_cast<uInt>(packed.size());
}

std::size_t Inflater::read(std::span<char> buffer) {
    stream_->next_out = reinterpret_cast<Bytef*>(buffer.data());
    stream_->avail_out = static_cast<uInt>(buffer.size());
    while (!ended_ && stream_->avail_out > 0) {
        const int status = inflate(stream_.get(), Z_NO_FLUSH);
        if (status == Z_BUF_ERROR) {
            refuse("the compressed data is cut off");
        }
        if (status != Z_OK && status != Z_STREAM_END) {
            refuse("the compressed data is damaged: {}", stream_->msg != nullptr ? stream_->msg : zError(status));
        }
        ended_ = status == Z_STREAM_END;
    }
    return buffer.size() - stream_->avail_out;
}

std::string inflated(std::string_view packed, std::size_t max_bytes) {
    constexpr std::size_t best_ratio = 1032; // of deflate
    std::string bytes(std::min(max_bytes, best_ratio * packed.size()) + 1, '\0');
    bytes.resize(Inflater(packed).read(bytes));
    return bytes;
}

#if __has_include(<zstd.h>)
std::string from_zstd(std::string_view packed, std::size_t max_bytes) {
    std::string bytes(max_bytes + 1, '\0');
    const std::size_t size = ZSTD_decompress(bytes.data(), bytes.size(), packed.data(), packed.size());
    if (ZSTD_getErrorCode(size) == ZSTD_error_dstSize_tooSmall) {
        return bytes;
    }
    if (ZSTD_isError(size) != 0) {
        refuse("the zstd data is damaged or cut off: {}", ZSTD_getErrorName(size));
    }
    bytes.resize(size);
    return bytes;
}
#else
std::string from_zstd(std::string_view /*packed*/, std::size_t /*max_bytes*/) {
    refuse("this build of fovscope cannot read zstd. In Tiled, set the map's tile layer format to zlib or CSV");
}
#endif

std::string from_base64(std::string_view text, std::size_t max_bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::array<std::size_t, 256> values{};
    std::ranges::generate(values, [&, byte = 0]() mutable { return digits.find(static_cast<char>(byte++)); });
    std::string bytes(std::min(text.size() / 4 * 3 + 3, max_bytes + 1), '\0');
    std::size_t length = 0;
    for (std::size_t at = 0, bits = 0, count = 0; at < text.size() && length < bytes.size(); ++at) {
        if (const std::size_t value = values[static_cast<unsigned char>(text[at])]; value != std::string_view::npos) {
            bits = bits << 6 | value;
            if (count += 6; count >= 8) {
                bytes[length++] = static_cast<char>(bits >> (count -= 8));
            }
        } else if (text[at] != '=' && !is_white_space(text[at])) {
            refuse("\"{}\" is not base64", excerpt(text.substr(at, 12)));
        }
    }
    bytes.resize(length);
    return bytes;
}

} // namespace fovscope
