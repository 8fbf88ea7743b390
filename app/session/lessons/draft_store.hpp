#pragma once

#include "lessons/draft.hpp"
#include "platform/platform.hpp"
#include "session/document_info.hpp"

namespace fovscope {

/// A draft, and the lesson file that saving replaces.
struct DraftInHand {
    lessons::Draft draft{};
    std::optional<std::filesystem::path> file{};
    std::optional<Fingerprint> file_content{}; ///< when it was last read or written, if that is known
};

/// The page of a draft that is on the screen, with the changes that are not yet part of it.
struct KeptView {
    std::size_t page = 0;
    Document document;
};

/// Keeps one unsaved draft under the data folder, in a file that no other window touches while this one lives.
class DraftStore {
public:
    explicit DraftStore(const std::filesystem::path& data_folder) : folder_(data_folder / "drafts") {}

    struct Found {
        std::optional<DraftInHand> held{};
        std::optional<KeptView> view{};
        std::string trouble{}; ///< names a draft that cannot be read, and so was left where it is
    };
    /// Takes over the newest draft that an ended program left.
    Found take_over();

    /// Throws Problem.
    void keep(const DraftInHand& held, const std::optional<KeptView>& view);
    void discard();

private:
    std::filesystem::path folder_;
    std::filesystem::path file_;
    std::optional<platform::FileLock> claim_;
};

} // namespace fovscope
