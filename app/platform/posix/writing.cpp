#include "platform/posix/descriptor.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <atomic>
#include <csignal>
#include <tuple>

namespace fovscope::platform {
namespace {

bool write_all(const Descriptor& file, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(file.get(), bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) {
            return false;
        }
        bytes.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
    }
    return true;
}

/// The number of the open descriptor of ours that the path names, as /proc/self/fd/1 does.
std::optional<long long> own_descriptor(const Path& path) {
    std::error_code ignored;
    const bool ours = std::filesystem::equivalent(path.parent_path(), "/dev/fd", ignored);
    return ours ? parse_integer(path.filename().string()) : std::nullopt;
}

/// The file that a write to `path` reaches, whether or not it exists yet.
Path behind_links(Path path) {
    constexpr int most_links = 40;
    std::error_code failure;
    for (int links = 0; links < most_links; ++links) {
        const Path next = std::filesystem::read_symlink(path, failure);
        if (failure || own_descriptor(path)) {
            return path;
        }
        path = path.parent_path() / next;
    }
    refuse_write(path, std::generic_category().message(ELOOP));
}

Path folder_of(const Path& file) {
    return file.has_parent_path() ? file.parent_path() : ".";
}

std::pair<Path, Descriptor> new_draft(const Path& folder) {
    static std::atomic<unsigned> drafts;
    for (;;) {
        // The name may be taken by a killed process that had the same id.
        Path path = folder / fmt::format(".fovscope-{}-{}.tmp", ::getpid(), drafts++);
        Descriptor file(::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
        if (file || errno != EEXIST) {
            return {std::move(path), std::move(file)};
        }
    }
}

/// Some file systems have neither owners nor modes, and that is no failure.
void copy_permissions(const struct stat& from, const Descriptor& to) {
    // Only root may give a file away, but any member of the group may keep the group.
    if (::fchown(to.get(), from.st_uid, from.st_gid) != 0) {
        std::ignore = ::fchown(to.get(), static_cast<uid_t>(-1), from.st_gid);
    }
    ::fchmod(to.get(), from.st_mode & 0777);
}

} // namespace

PendingFile::PendingFile(Path path, std::string_view bytes) : path_(std::move(path)), target_(behind_links(path_)) {
    std::signal(SIGXFSZ, SIG_IGN); // a size limit must fail the write, not end the program
    struct stat old{};
    const bool exists = ::stat(path_.c_str(), &old) == 0;
    if (const auto number = own_descriptor(target_); exists && (number || !S_ISREG(old.st_mode))) {
        // Opening a stream again would lose its place, and so overwrite what `>>` was to add to.
        const Descriptor stream(number ? ::dup(static_cast<int>(*number))
                                       : ::open(path_.c_str(), O_WRONLY | O_CLOEXEC));
        if (!stream || !write_all(stream, bytes)) {
            refuse_write(path_, system_reason());
        }
        return;
    }
    // Renaming would get round the file's own protection.
    if (exists && (::access(path_.c_str(), W_OK) != 0 || (old.st_mode & 0222) == 0)) {
        refuse_write(path_, "the file is read-only");
    }
    const auto [draft, file] = new_draft(folder_of(target_));
    if (!file) {
        refuse_write(path_, system_reason());
    }
    if (exists) {
        copy_permissions(old, file);
    }
    if (!write_all(file, bytes) || ::fsync(file.get()) != 0) {
        const std::string reason = system_reason();
        ::unlink(draft.c_str());
        refuse_write(path_, reason);
    }
    draft_ = draft;
}

PendingFile::~PendingFile() {
    if (!draft_.empty()) {
        ::unlink(draft_.c_str());
    }
}

void PendingFile::publish() {
    if (draft_.empty()) {
        return;
    }
    if (::rename(draft_.c_str(), target_.c_str()) != 0) {
        refuse_write(path_, system_reason());
    }
    draft_.clear();
    if (const Descriptor listing(::open(folder_of(target_).c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC)); listing) {
        ::fsync(listing.get()); // so that the new name outlasts a power cut
    }
}

void make_private_folder(const Path& folder) {
    Path made;
    for (const Path& part : folder) {
        made /= part;
        if (std::error_code ignored;
            !std::filesystem::is_directory(made, ignored) && ::mkdir(made.c_str(), 0700) != 0) {
            // Another fovscope may have made it meanwhile.
            if (const std::string reason = system_reason(); !std::filesystem::is_directory(made, ignored)) {
                refuse("cannot make the folder {}: {}", made.string(), reason);
            }
        }
    }
}

std::optional<FileLock> FileLock::try_claim(const Path& path) {
    auto file = std::make_shared<Descriptor>(::open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
    if (!*file) {
        refuse_write(path, system_reason());
    }
    if (::flock(file->get(), LOCK_EX | LOCK_NB) != 0) {
        return std::nullopt;
    }
    return FileLock(std::move(file));
}

} // namespace fovscope::platform
