// Decompression that never gives more than was asked for, so that a small file cannot fill the memory.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>

struct z_stream_s; // NOLINT(readability-identifier-naming): zlib's name

namespace fovscope {

/// Reads a zlib or gzip stream, which must outlive it. Throws Problem where it is damaged or cut off.
class Inflater {
public:
    explicit Inflater(std::string_view packed);

    /// Gives less than `room` only at the end of the stream.
    std::size_t read(std::span<char> buffer);

private:
    std::unique_ptr<z_stream_s, void (*)(z_stream_s*)> stream_;
    bool ended_ = false;
};

/// Each gives at most `max_bytes` + 1 bytes, so that the caller can tell that there are too many.
std::string inflated(std::string_view packed, std::size_t max_bytes);
std::string from_zstd(std::string_view packed, std::size_t max_bytes);
/// Passes over white space.
std::string from_base64(std::string_view text, std::size_t max_bytes);

inline std::uint32_t little_endian(const char* bytes) {
    const auto byte = [&](int index) { return std::uint32_t{static_cast<unsigned char>(bytes[index])}; };
    return byte(0) | byte(1) << 8 | byte(2) << 16 | byte(3) << 24;
}

} // namespace fovscope
