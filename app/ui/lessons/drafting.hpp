// The lesson that is being made, and what its widgets do to it. Each function needs `App::maker`.
#pragma once

#include "ui/lessons/draft_store.hpp"
#include "ui/lessons/maker.hpp"

namespace fovscope::ui {

/// A page as it was before it was deleted or updated.
struct FormerPage {
    lessons::DraftPage page;
    std::size_t index = 0;
    bool deleted = false;
};

struct LessonMaker : DraftInHand {
    enum class Field : std::uint8_t { none, title, text };

    explicit LessonMaker(const std::filesystem::path& data_folder) : store(data_folder) {}

    DraftStore store;
    std::size_t chosen = 0;
    Document chosen_view{}; ///< what the chosen page shows
    std::vector<FormerPage> former{};
    std::shared_ptr<const lessons::Lesson> tried{};
    Field to_focus = Field::none;
    bool unsaved = false;
    bool cannot_keep = false;
    std::optional<Clock::time_point> keep_at{};

    [[nodiscard]] lessons::DraftPage& page() { return draft.pages.at(chosen); }

    /// After every change to the draft.
    void touch();
};

/// Whether the window shows the chosen page's scene, step and overlays.
bool shows_chosen_page(const App& app);

void put_page_in_editor(App& app, std::size_t index);

/// The same, but asks first if that would replace work that is stored nowhere.
void show_page(App& app, std::size_t index);

/// Before saving: asks what to do with a view that is stored nowhere, if there is one.
void offer_to_keep_view(App& app, const std::function<void()>& then);

/// After the chosen page.
void add_page(App& app);
void update_page(App& app, const std::function<void()>& then = {});
void move_page(App& app, std::size_t to);
void delete_page(App& app);
void restore_former_page(App& app);

/// Null if it is unfinished: then the user is told what it lacks, and taken there.
std::shared_ptr<const lessons::Lesson> finished_draft(App& app);

void save_lesson_as(App& app, const std::function<void()>& then = {});
void stop_making(App& app);

/// These are about the chosen page.
std::unique_ptr<Dialog> question_dialog(App& app);
std::unique_ptr<Dialog> lesson_details_dialog();

} // namespace fovscope::ui
