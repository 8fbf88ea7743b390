// Files lie in Emscripten's memory. Those in the home folder also go to the browser's storage, and one written
// anywhere else is a download.
#include "platform/common.hpp"
#include "platform/web/browser.hpp"
#include "support/problem.hpp"

#include <fstream>

namespace fovscope::platform {
namespace {

bool is_stored(const Path& path) {
    return path.native().starts_with(home_folder().native() + "/");
}

} // namespace

Path home_folder() {
    return "/stored"; // as in ports/web/storage.js
}

Path config_folder() {
    return home_folder() / "config";
}

Path data_folder() {
    return home_folder() / "data";
}

std::vector<Path> drives() {
    return {};
}

bool can_write_in(const Path& /*folder*/) {
    return true;
}

void make_private_folder(const Path& folder) {
    std::error_code failure;
    if (std::filesystem::create_directories(folder, failure); failure) {
        refuse("cannot make the folder {}: {}", folder.string(), failure.message());
    }
}

PendingFile::PendingFile(Path path, std::string_view bytes) : path_(std::move(path)) {
    static unsigned drafts = 0;
    draft_ = fmt::format("/tmp/draft-{}", drafts++);
    if (!std::ofstream(draft_, std::ios::binary).write(bytes.data(), std::ssize(bytes)).flush()) {
        refuse_write(path_, "the browser is out of memory");
    }
}

PendingFile::~PendingFile() {
    std::error_code ignored;
    std::filesystem::remove(draft_, ignored);
}

void PendingFile::publish() {
    if (!is_stored(path_)) {
        browser_add_download(path_.filename().c_str(), draft_.c_str());
    } else if (const std::string reason = answer(browser_store(path_.c_str(), draft_.c_str())); !reason.empty()) {
        refuse("{}", reason);
    }
}

/// A tab is not shown the files of another that is still open, so no claim can clash.
std::optional<FileLock> FileLock::try_claim(const Path& path) {
    if (!std::ofstream(path, std::ios::app)) {
        refuse("cannot write {}", path.string());
    }
    return FileLock(nullptr);
}

} // namespace fovscope::platform
