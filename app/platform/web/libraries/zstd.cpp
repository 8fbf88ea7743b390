// The calls to zstd that the program makes, answered by fzstd. As in zstd, a failure is its code's negative.
#include "platform/web/browser.hpp"

#include <zstd.h>
#include <zstd_errors.h>

std::size_t ZSTD_decompress(void* out, std::size_t room, const void* packed, std::size_t size) {
    const int unpacked = fovscope::platform::browser_from_zstd(out, room, packed, size);
    if (unpacked < 0) {
        return -std::size_t{ZSTD_error_corruption_detected};
    }
    const auto count = static_cast<std::size_t>(unpacked);
    return count > room ? -std::size_t{ZSTD_error_dstSize_tooSmall} : count;
}

unsigned ZSTD_isError(std::size_t result) {
    return result > -std::size_t{ZSTD_error_maxCode} ? 1 : 0;
}

ZSTD_ErrorCode ZSTD_getErrorCode(std::size_t result) {
    return ZSTD_isError(result) != 0 ? static_cast<ZSTD_ErrorCode>(-result) : ZSTD_error_no_error;
}

const char* ZSTD_getErrorName(std::size_t /*result*/) {
    return "Data corruption detected";
}
