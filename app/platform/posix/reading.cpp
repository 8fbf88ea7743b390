#include "platform/posix/descriptor.hpp"
#include "platform/read_blocks.hpp"
#include "support/problem.hpp"

#include <fcntl.h>
#include <sys/stat.h>

namespace fovscope::platform {

std::string read_file(const Path& path, std::size_t max_bytes, FirstLineSuffices suffices) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status{};
    if (!file || ::fstat(file.number(), &status) != 0) {
        refuse("cannot read {}: {}", path.string(), system_reason());
    }
    const auto fill = [&](std::span<char> block) {
        std::size_t filled = 0;
        for (ssize_t count = -1; count != 0 && filled < block.size();) {
            count = ::read(file.number(), &block[filled], block.size() - filled);
            if (count < 0 && errno != EINTR) {
                refuse("cannot read {}: {}", path.string(), system_reason());
            }
            filled += count < 0 ? 0 : static_cast<std::size_t>(count);
        }
        return filled;
    };
    return read_blocks(path.string(), static_cast<std::size_t>(status.st_size), max_bytes, suffices, fill);
}

} // namespace fovscope::platform
