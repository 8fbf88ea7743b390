#include "formats/link/packing.hpp"

#include "formats/parsing/unpack.hpp"
#include "support/problem.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>

namespace fovscope {
namespace {

constexpr std::string_view url_digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

std::string zlib_stream_of(std::string_view text) {
    constexpr int memory_level = 8;
    z_stream stream{};
    if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, MAX_WBITS, memory_level, Z_DEFAULT_STRATEGY) != Z_OK) {
        throw std::bad_alloc();
    }
    const std::unique_ptr<z_stream, decltype(&deflateEnd)> ending(&stream, deflateEnd);
    std::string bytes(deflateBound(&stream, static_cast<uLong>(text.size())), '\0');
    stream.next_in = reinterpret_cast<const Bytef*>(text.data());
    stream.avail_in = static_cast<uInt>(text.size());
    stream.next_out = reinterpret_cast<Bytef*>(bytes.data());
    stream.avail_out = static_cast<uInt>(bytes.size());
    deflate(&stream, Z_FINISH);
    bytes.resize(stream.total_out);
    return bytes;
}

} // namespace

std::string packed(std::string_view text, std::size_t max_bytes) {
    if (text.size() > max_bytes) {
        refuse("the limit for a link is {} MB before it is compressed: save a file and send that", max_bytes >> 20);
    }
    std::string data;
    std::uint32_t bits = 0;
    unsigned count = 0;
    for (const char byte : zlib_stream_of(text)) {
        bits = bits << 8U | static_cast<unsigned char>(byte);
        for (count += 8; count >= 6; count -= 6) {
            data += url_digits[bits >> (count - 6) & 63U];
        }
    }
    if (count > 0) {
        data += url_digits[bits << (6 - count) & 63U];
    }
    if (data.ends_with('-') || data.ends_with('_')) {
        data += 'A'; // chat programs take a last sign for punctuation
    }
    return data;
}

std::string unpacked(std::string_view data, std::size_t max_bytes) {
    // It ends at any other sign, such as the full stop of the sentence that it stood in.
    std::string digits(data.substr(0, data.find_first_not_of(url_digits)));
    std::replace(digits.begin(), digits.end(), '-', '+');
    std::replace(digits.begin(), digits.end(), '_', '/');
    std::string text;
    try {
        text = inflated(from_base64(digits, digits.size()), max_bytes);
    } catch (const Problem& problem) {
        refuse("{}. Copy the whole link again, or ask for it as a file", problem.what());
    }
    if (text.size() > max_bytes) {
        refuse("what it holds is larger than the limit of {} MB", max_bytes >> 20);
    }
    return text;
}

} // namespace fovscope
