// Files and folders, where the standard library's functions fall short.
// Failures throw Problem with the path and the system's reason.
#pragma once

#include <chrono>
#include <cstddef>
#include <filesystem>
#include <functional>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace fovscope::platform {

using Path = std::filesystem::path;

Path home_folder();
bool can_write_in(const Path& folder);

/// The root of each lettered drive. Empty where all folders lie under one root.
std::vector<Path> drives();

/// Where settings and autosaves belong. Neither need exist yet.
Path config_folder();
Path data_folder();

/// Makes the folder and any missing parents, readable by the user alone. Does nothing to those that exist.
void make_private_folder(const Path& folder);

/// Tells from the start of a file that what follows its first line need not be read.
using FirstLineSuffices = bool (*)(std::string_view start);

/// The whole file. Refuses a folder, and anything longer than `max_bytes`.
std::string read_file(const Path& path, std::size_t max_bytes, FirstLineSuffices suffices = nullptr);
std::string read_standard_input(std::istream& in, std::size_t max_bytes, FirstLineSuffices suffices = nullptr);

/// A file's next contents, which take its place in one step: after a failure or a crash the old file is still whole.
/// Links are followed, the permissions are kept, and a read-only file is refused. A device, a pipe or a stream
/// such as /dev/stdout cannot be replaced, and gets the bytes at once.
class PendingFile {
public:
    PendingFile(Path path, std::string_view bytes);
    PendingFile(const PendingFile&) = delete;
    PendingFile& operator=(const PendingFile&) = delete;
    ~PendingFile();

    /// Without this the file stays as it was.
    void publish();

private:
    Path path_;
    Path target_; // behind any links
    Path draft_;  // empty if there is none
};

inline void write_file(const Path& path, std::string_view bytes) {
    PendingFile(path, bytes).publish();
}

/// A claim on a file name that ends with its process, however that ends.
class FileLock {
public:
    /// Returns nothing if another process holds the claim.
    static std::optional<FileLock> try_claim(const Path& path);

private:
    explicit FileLock(std::shared_ptr<void> handle) : handle_(std::move(handle)) {}

    std::shared_ptr<void> handle_;
};

} // namespace fovscope::platform
