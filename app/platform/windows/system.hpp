// What the rest of this folder shares. No other part of the program sees windows.h.
#pragma once

#include "platform/common.hpp"

#ifndef NOMINMAX
#define NOMINMAX
#endif
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

namespace fovscope::platform {

inline void close_handle(HANDLE handle) {
    ::CloseHandle(handle);
}

/// An open handle, or null. Windows has two values for no handle, and both become null.
struct Handle : Owned<HANDLE, nullptr, close_handle> {
    explicit Handle(HANDLE handle = nullptr) : Owned(handle == INVALID_HANDLE_VALUE ? nullptr : handle) {}
};

/// For a file that others may go on using in any way.
constexpr DWORD share_all = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

/// Between UTF-8 and UTF-16. What is not valid becomes U+FFFD.
std::wstring to_wide(std::string_view text);
std::string to_narrow(std::wstring_view text);

/// Why a system call failed.
std::string system_reason(DWORD error = ::GetLastError());

bool write_all(HANDLE file, std::string_view bytes);
bool is_console(HANDLE stream);

} // namespace fovscope::platform
