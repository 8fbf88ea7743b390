#include "platform/windows/system.hpp"
#include "support/problem.hpp"

#include <atomic>

namespace fovscope::platform {
namespace {

/// Virus scanners and indexers hold a file for a moment after it changes. Leaves the last error as `attempt` did.
template <class Attempt> bool with_patience(Attempt attempt) {
    for (DWORD pause = 1; !attempt(); pause *= 2) {
        const DWORD error = ::GetLastError();
        if (pause > 256 || (error != ERROR_SHARING_VIOLATION && error != ERROR_ACCESS_DENIED)) {
            return false;
        }
        ::Sleep(pause);
    }
    return true;
}

/// What is at the path now, if anything. To replace a file would get round its protection, so it is opened to write.
Handle open_old_file(const Path& path) {
    if (const DWORD marks = ::GetFileAttributesW(path.c_str()); marks != INVALID_FILE_ATTRIBUTES) {
        if ((marks & FILE_ATTRIBUTE_DIRECTORY) != 0) {
            refuse_write(path, "Is a directory");
        }
        if ((marks & FILE_ATTRIBUTE_READONLY) != 0) {
            refuse_write(path, "the file is read-only");
        }
    }
    Handle file;
    const bool known = with_patience([&] {
        file = Handle(::CreateFileW(path.c_str(), GENERIC_WRITE, share_all, nullptr, OPEN_EXISTING, 0, nullptr));
        return file || ::GetLastError() == ERROR_FILE_NOT_FOUND;
    });
    if (!known) {
        refuse_write(path, system_reason());
    }
    return file;
}

/// Where the file is behind any links. Some drives cannot say.
std::optional<Path> final_path(const Handle& file) {
    std::wstring name(::GetFinalPathNameByHandleW(file.get(), nullptr, 0, 0), L'\0');
    const DWORD length = ::GetFinalPathNameByHandleW(file.get(), name.data(), static_cast<DWORD>(name.size()), 0);
    return length > 0 && length < name.size() ? std::optional<Path>(name.substr(0, length)) : std::nullopt;
}

/// The security descriptor that says who may use the file. Empty where the file system has none.
std::vector<char> access_list(const Handle& file) {
    DWORD size = 0;
    ::GetKernelObjectSecurity(file.get(), DACL_SECURITY_INFORMATION, nullptr, 0, &size);
    std::vector<char> list(size);
    const bool got = ::GetKernelObjectSecurity(file.get(), DACL_SECURITY_INFORMATION, list.data(), size, &size) != 0;
    return got ? list : std::vector<char>();
}

/// A new file beside `target`, with the permissions and the attributes of `old`. Its name goes in `draft`.
HANDLE new_draft(const Path& target, const Handle& old, Path& draft) {
    static std::atomic<unsigned> drafts;
    constexpr DWORD kept_marks =
        FILE_ATTRIBUTE_HIDDEN | FILE_ATTRIBUTE_SYSTEM | FILE_ATTRIBUTE_ENCRYPTED | FILE_ATTRIBUTE_NOT_CONTENT_INDEXED;
    BY_HANDLE_FILE_INFORMATION about{};
    std::vector<char> list;
    if (old) {
        ::GetFileInformationByHandle(old.get(), &about);
        list = access_list(old);
    }
    SECURITY_ATTRIBUTES security{sizeof security, list.empty() ? nullptr : list.data(), FALSE};
    // The folder is cut from the text, since libstdc++ cannot take apart a path that starts with \\?\ or a server.
    const std::wstring folder = target.native().substr(0, target.native().find_last_of(L"\\/:") + 1);
    for (;;) {
        // The name may be taken by a killed process that had the same id.
        draft = folder + to_wide(fmt::format(".fovscope-{}-{}.tmp", ::GetCurrentProcessId(), drafts++));
        HANDLE file = ::CreateFileW(draft.c_str(), GENERIC_WRITE, 0, &security, CREATE_NEW,
                                    about.dwFileAttributes & kept_marks, nullptr);
        if (file != INVALID_HANDLE_VALUE || ::GetLastError() != ERROR_FILE_EXISTS) {
            return file;
        }
    }
}

} // namespace

PendingFile::PendingFile(Path path, std::string_view bytes) : path_(std::move(path)), target_(path_) {
    const Handle old = open_old_file(path_);
    if (old && ::GetFileType(old.get()) != FILE_TYPE_DISK) {
        if (!write_all(old.get(), bytes)) {
            refuse_write(path_, system_reason());
        }
        return;
    }
    if (old) {
        target_ = final_path(old).value_or(path_);
    }
    Path draft;
    Handle file(new_draft(target_, old, draft));
    if (!file) {
        refuse_write(path_, system_reason());
    }
    if (!write_all(file.get(), bytes) || ::FlushFileBuffers(file.get()) == 0) {
        const std::string reason = system_reason();
        file = Handle();
        ::DeleteFileW(draft.c_str());
        refuse_write(path_, reason);
    }
    draft_ = draft;
}

PendingFile::~PendingFile() {
    if (!draft_.empty()) {
        ::DeleteFileW(draft_.c_str());
    }
}

// Not ReplaceFile, which takes several steps and can fail between them with neither file in place.
void PendingFile::publish() {
    if (draft_.empty()) {
        return;
    }
    constexpr DWORD in_one_step = MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH;
    if (!with_patience([this] { return ::MoveFileExW(draft_.c_str(), target_.c_str(), in_one_step) != 0; })) {
        refuse_write(path_, system_reason());
    }
    draft_.clear();
}

// Whoever has the file open as its only writer holds the claim.
std::optional<FileLock> FileLock::try_claim(const Path& path) {
    Handle file(::CreateFileW(path.c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_DELETE, nullptr, OPEN_ALWAYS, 0,
                              nullptr));
    if (file) {
        return FileLock(std::make_shared<Handle>(std::move(file)));
    }
    if (::GetLastError() != ERROR_SHARING_VIOLATION) {
        refuse_write(path, system_reason());
    }
    return std::nullopt;
}

} // namespace fovscope::platform
