#include "platform/posix/descriptor.hpp"

#include <fcntl.h>
#include <sys/stat.h>

namespace fovscope::platform {

std::string read_file(const Path& path, std::size_t max_bytes, FirstLineSuffices suffices) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status{};
    if (!file || ::fstat(file.get(), &status) != 0) {
        refuse_read(path, system_reason());
    }
    return read_all(path, static_cast<std::size_t>(status.st_size), max_bytes, suffices, [&](std::span<char> room) {
        ssize_t count = 0;
        while ((count = ::read(file.get(), room.data(), room.size())) < 0) {
            if (errno != EINTR) {
                refuse_read(path, system_reason());
            }
        }
        return static_cast<std::size_t>(count);
    });
}

} // namespace fovscope::platform
