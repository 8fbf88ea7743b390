#include "platform/platform.hpp"

#include <pwd.h>
#include <unistd.h>

#include <cstdlib>

namespace fovscope::platform {
namespace {

Path user_folder(const char* variable, const char* under_home) {
    // The XDG rules say to ignore a relative path, which would also put settings in the working directory.
    if (const char* set = std::getenv(variable); set != nullptr && Path(set).is_absolute()) {
        return Path(set) / "fovscope";
    }
    return home_folder() / under_home / "fovscope";
}

} // namespace

Path config_folder() {
    return user_folder("XDG_CONFIG_HOME", ".config");
}

Path data_folder() {
    return user_folder("XDG_DATA_HOME", ".local/share");
}

Path home_folder() {
    if (const char* home = std::getenv("HOME"); home != nullptr && Path(home).is_absolute()) {
        return home;
    }
    const passwd* user = ::getpwuid(::getuid());
    return user != nullptr ? Path(user->pw_dir) : std::filesystem::temp_directory_path();
}

std::vector<Path> drives() {
    return {};
}

bool can_write_in(const Path& folder) {
    return ::access(folder.c_str(), W_OK | X_OK) == 0;
}

} // namespace fovscope::platform
