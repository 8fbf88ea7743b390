#include "ui/lessons/drafting.hpp"

#include "lessons/capture.hpp"
#include "support/text.hpp"
#include "ui/file_actions.hpp"
#include "ui/link_actions.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

void choose_page(LessonMaker& maker, std::size_t index) {
    maker.chosen = index;
    maker.chosen_view = lessons::shown_by(maker.page());
}

bool view_is_stored(const App& app) {
    const std::vector<lessons::DraftPage>& pages = app.maker->draft.pages;
    return !app.save_tracker.unsaved(app.editor) ||
           std::any_of(pages.begin(), pages.end(), [&app](const lessons::DraftPage& page) {
               return page.document.scene == app.editor.scene() &&
                      page.document.view_state.annotations == app.editor.view_state().annotations;
           });
}

std::vector<std::string> capture_view(App& app, lessons::DraftPage& page) {
    app.playback.pause();
    app.editor.commit();
    app.editor.update();
    return lessons::capture(page, app.editor.document(), area_in_view(app));
}

/// The chosen page now holds the view, so a scene with no file of its own needs no other saving.
void note_view_captured(App& app) {
    app.maker->chosen_view = app.editor.document();
    if (const DocumentFile document_file = app.save_tracker.document_file(); !document_file.file) {
        app.save_tracker.mark_saved(app.editor, document_file);
    }
    app.maker->touch();
    app.maker->keep_at = Clock::now();
}

} // namespace

void LessonMaker::touch() {
    constexpr std::chrono::milliseconds while_typing{400};
    unsaved = true;
    keep_at = keep_at.value_or(Clock::now() + while_typing);
    std::erase_if(former, [](const FormerPage& each) { return !each.deleted; }); // it would undo this change too
}

bool shows_chosen_page(const App& app) {
    const Document& view = app.maker->chosen_view;
    return app.editor.scene() == view.scene && app.editor.view_state() == view.view_state;
}

void put_page_in_editor(App& app, std::size_t index) {
    LessonMaker& maker = *app.maker;
    choose_page(maker, index);
    open_document(app, maker.chosen_view, {"lesson page"});
    app.view.fit(maker.page().area);
}

void show_page(App& app, std::size_t index) {
    if (view_is_stored(app)) {
        put_page_in_editor(app, index);
        return;
    }
    const std::size_t chosen = app.maker->chosen;
    const auto show = [&app, index] { put_page_in_editor(app, index); };
    const auto add = [&app, index, chosen] {
        add_page(app);
        put_page_in_editor(app, index > chosen ? index + 1 : index);
    };
    app.dialogs.ask("This view is on no page", "You have changed the scene, and showing a page replaces it.",
                    {{fmt::format("Update page {}", chosen + 1), [&app, show] { update_page(app, show); }},
                     {"Add as page", add},
                     {"Discard", show},
                     {"Cancel"}});
}

void offer_to_keep_view(App& app, const std::function<void()>& then) {
    if (app.lesson || app.maker->draft.pages.empty() || view_is_stored(app)) {
        then();
        return;
    }
    const auto add = [&app, then] {
        add_page(app);
        then();
    };
    app.dialogs.ask("This view is on no page", "You have changed the scene, and only the pages are saved.",
                    {{fmt::format("Update page {}", app.maker->chosen + 1), [&app, then] { update_page(app, then); }},
                     {"Add as page", add},
                     {"Leave it out", then},
                     {"Cancel"}});
}

void add_page(App& app) {
    LessonMaker& maker = *app.maker;
    std::vector<lessons::DraftPage>& pages = maker.draft.pages;
    if (pages.size() >= lessons::max_pages) {
        refuse("the limit is {} pages", lessons::max_pages);
    }
    lessons::DraftPage page;
    capture_view(app, page);
    maker.chosen = pages.empty() ? 0 : maker.chosen + 1;
    pages.insert(pages.begin() + static_cast<std::ptrdiff_t>(maker.chosen), std::move(page));
    maker.to_focus = LessonMaker::Field::text;
    note_view_captured(app);
}

void update_page(App& app, const std::function<void()>& then) {
    lessons::DraftPage page = app.maker->page();
    const std::vector<std::string> dropped = capture_view(app, page);
    const auto replace = [&app, page, then] {
        LessonMaker& maker = *app.maker;
        lessons::DraftPage before = std::exchange(maker.page(), page);
        note_view_captured(app);
        maker.former.push_back({std::move(before), maker.chosen, false});
        app.tell(fmt::format("Page {} now shows this view.", maker.chosen + 1));
        if (then) {
            then();
        }
    };
    if (dropped.empty()) {
        replace();
    } else {
        app.dialogs.ask("Update the page?",
                        fmt::format("What does not hold in this view will be taken out: {}.", listed(dropped)),
                        {{"Update", replace}, {"Cancel"}});
    }
}

void move_page(App& app, std::size_t to) {
    LessonMaker& maker = *app.maker;
    std::swap(maker.page(), maker.draft.pages.at(to));
    maker.chosen = to;
    maker.touch();
}

void delete_page(App& app) {
    LessonMaker& maker = *app.maker;
    std::vector<lessons::DraftPage>& pages = maker.draft.pages;
    const bool was_shown = shows_chosen_page(app);
    const std::size_t index = maker.chosen;
    maker.former.push_back({std::move(maker.page()), index, true});
    pages.erase(pages.begin() + static_cast<std::ptrdiff_t>(index));
    maker.touch();
    if (!pages.empty()) {
        const std::size_t next = std::min(index, pages.size() - 1);
        was_shown && !app.save_tracker.unsaved(app.editor) ? put_page_in_editor(app, next) : choose_page(maker, next);
    }
    app.tell(fmt::format("Deleted page {}. Undo, beside Delete, brings it back.", index + 1));
}

void restore_former_page(App& app) {
    LessonMaker& maker = *app.maker;
    std::vector<lessons::DraftPage>& pages = maker.draft.pages;
    if (maker.former.back().deleted && pages.size() >= lessons::max_pages) {
        refuse("the limit is {} pages", lessons::max_pages);
    }
    FormerPage former = std::move(maker.former.back());
    maker.former.pop_back();
    const std::size_t index = std::min(former.index, pages.size());
    if (former.deleted) {
        pages.insert(pages.begin() + static_cast<std::ptrdiff_t>(index), std::move(former.page));
    } else {
        pages.at(index) = std::move(former.page);
    }
    maker.touch();
    view_is_stored(app) ? put_page_in_editor(app, index) : choose_page(maker, index);
}

std::shared_ptr<const lessons::Lesson> finished_draft(App& app) {
    LessonMaker& maker = *app.maker;
    const auto gap = lessons::first_gap(maker.draft);
    if (!gap) {
        return std::make_shared<const lessons::Lesson>(lessons::finished(maker.draft));
    }
    if (gap->page && gap->page != maker.chosen) {
        view_is_stored(app) ? put_page_in_editor(app, *gap->page) : choose_page(maker, *gap->page);
    }
    if (gap->in_question) {
        app.dialogs.open(question_dialog(app));
    } else if (!maker.draft.pages.empty()) {
        maker.to_focus = gap->page ? LessonMaker::Field::text : LessonMaker::Field::title;
    }
    app.tell(fmt::format("First, {}.", gap->sentence));
    return nullptr;
}

} // namespace fovscope::ui
