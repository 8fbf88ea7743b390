#include "platform/windows/system.hpp"
#include "support/problem.hpp"

#include <shlobj.h>

namespace fovscope::platform {
namespace {

Path known_folder(const KNOWNFOLDERID& which) {
    wchar_t* found = nullptr;
    const HRESULT result = ::SHGetKnownFolderPath(which, KF_FLAG_DONT_VERIFY, nullptr, &found);
    const std::unique_ptr<wchar_t, decltype(&::CoTaskMemFree)> name(found, ::CoTaskMemFree);
    return SUCCEEDED(result) ? Path(name.get()) : std::filesystem::temp_directory_path();
}

} // namespace

Path config_folder() {
    return known_folder(FOLDERID_RoamingAppData) / "fovscope";
}

Path data_folder() {
    return known_folder(FOLDERID_LocalAppData) / "fovscope";
}

Path home_folder() {
    return known_folder(FOLDERID_Profile);
}

std::vector<Path> drives() {
    const DWORD present = ::GetLogicalDrives();
    std::vector<Path> roots;
    for (char letter = 'A'; letter <= 'Z'; ++letter) {
        if ((present >> (letter - 'A') & 1) != 0) {
            roots.emplace_back(std::string{letter, ':', '\\'});
        }
    }
    return roots;
}

bool can_write_in(const Path& folder) {
    std::error_code ignored;
    return std::filesystem::is_directory(folder, ignored) &&
           Handle(::CreateFileW(folder.c_str(), FILE_ADD_FILE, share_all, nullptr, OPEN_EXISTING,
                                FILE_FLAG_BACKUP_SEMANTICS, nullptr));
}

// The folders are in the user's profile, and inherit its privacy.
void make_private_folder(const Path& folder) {
    std::error_code ignored;
    if (std::filesystem::is_directory(folder, ignored)) {
        return;
    }
    if (folder.has_parent_path() && folder.has_relative_path()) {
        make_private_folder(folder.parent_path());
    }
    if (::CreateDirectoryW(folder.c_str(), nullptr) == 0) {
        // Another fovscope may have made it meanwhile.
        if (const std::string reason = system_reason(); !std::filesystem::is_directory(folder, ignored)) {
            refuse("cannot make the folder {}: {}", folder.string(), reason);
        }
    }
}

} // namespace fovscope::platform
