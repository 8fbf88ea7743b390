// The calls to zlib that the program and libspng make, answered by pako.
#include "platform/web/browser.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <array>
#include <span>

namespace {

using namespace fovscope::platform;

int started(z_streamp stream, int status) {
    stream->total_in = stream->total_out = 0;
    stream->msg = nullptr;
    stream->state = status == Z_OK ? reinterpret_cast<internal_state*>(stream) : nullptr; // only ever tested for null
    return status;
}

int ended(z_streamp stream) {
    stream->state = nullptr;
    return browser_end_stream(stream);
}

constexpr std::array<uLong, 256> crc_of_byte = [] {
    std::array<uLong, 256> table{};
    for (uLong byte = 0; byte < table.size(); ++byte) {
        table[byte] = byte;
        for (int bit = 0; bit < 8; ++bit) {
            table[byte] = (table[byte] >> 1) ^ ((table[byte] & 1) * 0xedb88320);
        }
    }
    return table;
}();

} // namespace

int inflateInit2_(z_streamp stream, int window_bits, const char* /*version*/, int /*stream_size*/) {
    return started(stream, browser_start_inflating(stream, window_bits));
}

int inflate(z_streamp stream, int flush) {
    static std::string message;
    const int status = browser_run_stream(stream, flush);
    if (status == Z_DATA_ERROR) {
        message = answer(browser_stream_message(stream));
        stream->msg = message.data();
    }
    return status;
}

/// pako cannot be told to skip a checksum.
int inflateValidate(z_streamp /*stream*/, int check) {
    return check != 0 ? Z_OK : Z_STREAM_ERROR;
}

int inflateEnd(z_streamp stream) {
    return ended(stream);
}

int deflateInit2_(z_streamp stream, int level, int /*method*/, int window_bits, int memory_level, int strategy,
                  const char* /*version*/, int /*stream_size*/) {
    return started(stream, browser_start_deflating(stream, level, window_bits, memory_level, strategy));
}

int deflate(z_streamp stream, int flush) {
    return browser_run_stream(stream, flush);
}

int deflateEnd(z_streamp stream) {
    return ended(stream);
}

/// Enough whatever the settings, with a gzip header.
uLong compressBound(uLong size) {
    return size + size / 8 + size / 64 + 32;
}

uLong deflateBound(z_streamp /*stream*/, uLong size) {
    return compressBound(size);
}

int compress2(Bytef* out, uLongf* out_size, const Bytef* in, uLong size, int level) {
    z_stream stream{.next_in = in, .avail_in = size, .next_out = out, .avail_out = *out_size};
    if (const int status = deflateInit2(&stream, level, Z_DEFLATED, MAX_WBITS, 8, Z_DEFAULT_STRATEGY); status != Z_OK) {
        return status;
    }
    const int status = deflate(&stream, Z_FINISH);
    *out_size = stream.total_out;
    deflateEnd(&stream);
    return status == Z_STREAM_END ? Z_OK : Z_BUF_ERROR;
}

uLong crc32(uLong crc, const Bytef* bytes, uInt size) {
    crc = ~crc;
    for (const Bytef byte : std::span(bytes, size)) {
        crc = crc_of_byte[(crc ^ byte) & 0xff] ^ (crc >> 8);
    }
    return ~crc;
}

const char* zError(int status) {
    return status == Z_NEED_DICT ? "need dictionary" : "stream error";
}
