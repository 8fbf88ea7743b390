#include "platform/common.hpp"

#include "platform/host.hpp"
#include "support/problem.hpp"

#ifdef __linux__
#include <sys/mman.h>
#endif

#include <algorithm>
#include <array>
#include <istream>

namespace fovscope::platform {
namespace {

void make_room(std::string& bytes, std::size_t size) {
    if (size <= bytes.capacity()) {
        return;
    }
    bytes.reserve(size);
#ifdef MADV_HUGEPAGE
    // Most of the time that a large file takes to read goes to faulting in small pages.
    constexpr std::size_t huge_page = std::size_t{2} << 20;
    void* start = bytes.data();
    if (std::align(huge_page, huge_page, start, size) != nullptr) {
        ::madvise(start, size / huge_page * huge_page, MADV_HUGEPAGE);
    }
#endif
}

/// Returns how many bytes it read, which is fewer than fit only at the end.
std::size_t fill_block(std::span<char> block, const ReadSome& read_some) {
    std::size_t filled = 0;
    for (std::size_t count = 1; count != 0 && filled < block.size(); filled += count) {
        count = read_some(block.subspan(filled));
    }
    return filled;
}

} // namespace

void refuse_read(const Path& path, const std::string& reason) {
    refuse("cannot read {}: {}", host().shown_name(path), reason);
}

void refuse_write(const Path& path, const std::string& reason) {
    refuse("cannot write {}: {}", path.string(), reason);
}

std::string read_all(const Path& name, std::size_t known_size, std::size_t max_bytes, FirstLineSuffices suffices,
                     const ReadSome& read_some) {
    std::array<char, 1 << 16> block{};
    std::size_t count = fill_block(block, read_some);
    const bool one_line = suffices != nullptr && suffices({block.data(), count});
    std::string bytes;
    for (;; count = fill_block(block, read_some)) {
        const std::string_view part(block.data(), count);
        const std::size_t size = std::max(bytes.size() + count, one_line ? 0 : known_size);
        if (size > max_bytes) {
            refuse_read(name, fmt::format("it is larger than the limit of {} MB", max_bytes >> 20));
        }
        // A long stream gets all its room at once, since growing would hold two copies.
        make_room(bytes, size > known_size && size > max_bytes / 16 ? max_bytes : size);
        const std::size_t line_end = one_line ? part.find('\n') : std::string_view::npos;
        bytes += part.substr(0, line_end);
        if (count < block.size() || line_end != std::string_view::npos) {
            return bytes;
        }
    }
}

std::string read_standard_input(std::istream& in, std::size_t max_bytes, FirstLineSuffices suffices) {
    return read_all("standard input", 0, max_bytes, suffices, [&](std::span<char> block) {
        return static_cast<std::size_t>(in.read(block.data(), std::ssize(block)).gcount());
    });
}

} // namespace fovscope::platform
