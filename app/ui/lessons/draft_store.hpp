#pragma once

#include "lessons/draft.hpp"
#include "platform/platform.hpp"

namespace fovscope::ui {

/// A draft, and the lesson file that saving replaces.
struct DraftInHand {
    lessons::Draft draft{};
    std::optional<std::filesystem::path> file{};
};

/// Keeps one unsaved draft under the data folder, in a file that no other window touches while this one lives.
class DraftStore {
public:
    explicit DraftStore(const std::filesystem::path& data_folder) : folder_(data_folder / "drafts") {}

    /// Takes over the newest that an ended program left. One that cannot be read stays, and is named in `trouble`.
    std::optional<DraftInHand> take_over(std::string& trouble);

    /// Throws Problem.
    void keep(const DraftInHand& held);
    void discard();

private:
    std::filesystem::path folder_;
    std::filesystem::path file_;
    std::optional<platform::FileLock> claim_;
};

} // namespace fovscope::ui
