#include "platform/windows/system.hpp"

namespace fovscope::platform {

std::string read_file(const Path& path, std::size_t max_bytes, FirstLineSuffices suffices) {
    const Handle file(::CreateFileW(path.c_str(), GENERIC_READ, share_all, nullptr, OPEN_EXISTING,
                                    FILE_FLAG_SEQUENTIAL_SCAN, nullptr));
    if (!file) {
        const std::string reason = system_reason();
        std::error_code ignored;
        refuse_read(path, std::filesystem::is_directory(path, ignored) ? "Is a directory" : reason);
    }
    LARGE_INTEGER size{};
    if (::GetFileType(file.get()) == FILE_TYPE_DISK) {
        ::GetFileSizeEx(file.get(), &size);
    }
    return read_all(path, static_cast<std::size_t>(size.QuadPart), max_bytes, suffices, [&](std::span<char> room) {
        DWORD count = 0;
        // A broken pipe is how a pipe ends.
        if (::ReadFile(file.get(), room.data(), static_cast<DWORD>(room.size()), &count, nullptr) == 0 &&
            ::GetLastError() != ERROR_BROKEN_PIPE) {
            refuse_read(path, system_reason());
        }
        return std::size_t{count};
    });
}

} // namespace fovscope::platform
