#include "platform/windows/system.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <system_error>

namespace fovscope::platform {

std::wstring to_wide(std::string_view text) {
    const auto size = static_cast<int>(text.size());
    std::wstring wide(text.size(), L'\0');
    wide.resize(static_cast<std::size_t>(::MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size)));
    return wide;
}

std::string to_narrow(std::wstring_view text) {
    const auto size = static_cast<int>(text.size());
    std::string narrow(3 * text.size(), '\0');
    narrow.resize(static_cast<std::size_t>(
        ::WideCharToMultiByte(CP_UTF8, 0, text.data(), size, narrow.data(), 3 * size, nullptr, nullptr)));
    return narrow;
}

std::string system_reason(DWORD error) {
    // The commonest failure reads as it does on other systems.
    if (error == ERROR_FILE_NOT_FOUND || error == ERROR_PATH_NOT_FOUND) {
        return std::make_error_code(std::errc::no_such_file_or_directory).message();
    }
    std::array<wchar_t, 512> text{};
    constexpr DWORD one_line =
        FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK;
    const DWORD length = ::FormatMessageW(one_line, nullptr, error, 0, text.data(), DWORD{text.size()}, nullptr);
    std::string reason = to_narrow({text.data(), length});
    reason.erase(reason.find_last_not_of(". \r\n") + 1);
    return reason.empty() ? fmt::format("Windows error {}", error) : reason;
}

bool write_all(HANDLE file, std::string_view bytes) {
    constexpr std::size_t most_at_once = std::size_t{16} << 20; // network drives refuse much more
    while (!bytes.empty()) {
        DWORD written = 0;
        const auto size = static_cast<DWORD>(std::min(bytes.size(), most_at_once));
        if (::WriteFile(file, bytes.data(), size, &written, nullptr) == 0) {
            return false;
        }
        bytes.remove_prefix(written);
    }
    return true;
}

bool is_console(HANDLE stream) {
    DWORD mode = 0;
    return ::GetConsoleMode(stream, &mode) != 0;
}

} // namespace fovscope::platform
