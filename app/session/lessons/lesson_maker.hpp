#pragma once

#include "session/job.hpp"
#include "session/lessons/draft_store.hpp"

namespace fovscope {

/// A page as it was before it was deleted or updated.
struct FormerPage {
    lessons::DraftPage page;
    std::size_t index = 0;
    bool deleted = false;
};

/// The lesson that is being made. making.hpp and drafting.hpp have what can be done to it.
struct LessonMaker : DraftInHand {
    enum class Field : std::uint8_t { none, title, text };

    explicit LessonMaker(const std::filesystem::path& data_folder) : store(data_folder) {}

    std::size_t chosen = 0;
    Document chosen_view{};  ///< what the chosen page shows
    Document settled_view{}; ///< the last view that went onto a page, or that the user chose to leave out
    std::vector<FormerPage> former{};
    Field to_focus = Field::none;
    bool unsaved = false;

    DraftStore store;
    std::optional<Clock::time_point> keep_at{}; ///< when `store` should next be written
    std::optional<KeptView> kept_view{};        ///< what it has of the page on the screen
    bool cannot_keep = false;

    [[nodiscard]] lessons::DraftPage& page() { return draft.pages.at(chosen); }

    /// Call this after every change to the draft.
    void touch() {
        unsaved = true;
        keep_soon();
        // Bringing back a page as it was before an update would now undo this change too.
        std::erase_if(former, [](const FormerPage& each) { return !each.deleted; });
    }

    /// The wait spares a write for each letter that is typed.
    void keep_soon() { keep_at = keep_at.value_or(Clock::now() + std::chrono::milliseconds(400)); }
};

} // namespace fovscope
