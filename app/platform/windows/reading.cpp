#include "platform/read_blocks.hpp"
#include "platform/windows/system.hpp"
#include "support/problem.hpp"

namespace fovscope::platform {

std::string read_file(const Path& path, std::size_t max_bytes, FirstLineSuffices suffices) {
    const Handle file(::CreateFileW(path.c_str(), GENERIC_READ, share_all, nullptr, OPEN_EXISTING,
                                    FILE_FLAG_SEQUENTIAL_SCAN, nullptr));
    if (!file) {
        const std::string reason = system_reason();
        std::error_code ignored;
        refuse("cannot read {}: {}", path.string(),
               std::filesystem::is_directory(path, ignored) ? "Is a directory" : reason);
    }
    LARGE_INTEGER size{};
    if (::GetFileType(file.get()) == FILE_TYPE_DISK) {
        ::GetFileSizeEx(file.get(), &size);
    }
    const auto fill = [&](std::span<char> block) {
        std::size_t filled = 0;
        for (DWORD count = 1; count != 0 && filled < block.size(); filled += count) {
            const auto room = static_cast<DWORD>(block.size() - filled);
            // A broken pipe is how a pipe ends.
            if (::ReadFile(file.get(), &block[filled], room, &count, nullptr) == 0 &&
                ::GetLastError() != ERROR_BROKEN_PIPE) {
                const std::string reason = system_reason();
                refuse("cannot read {}: {}", path.string(), reason);
            }
        }
        return filled;
    };
    return read_blocks(path.string(), static_cast<std::size_t>(size.QuadPart), max_bytes, suffices, fill);
}

} // namespace fovscope::platform
