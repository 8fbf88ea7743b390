#include "session/lessons/drafting.hpp"

#include "lessons/capture.hpp"
#include "support/text.hpp"

#include <cassert>

namespace fovscope {
namespace {

void choose_page(LessonMaker& maker, std::size_t index) {
    maker.chosen = index;
    maker.chosen_view = lessons::shown_by(maker.page());
}

/// Whether the user has changed more than the step or the layers since the view last went onto a page.
bool view_has_new_work(const Session& session) {
    if (const auto page = session.draft_page()) {
        return page->unsaved();
    }
    const Document view = session.editor.document();
    return !same_work(view, session.maker->settled_view) && !same_work(view, session.maker->chosen_view);
}

/// Shows the page, unless that would take new work off the screen.
void open_page_if_free(Session& session, std::size_t index) {
    view_has_new_work(session) ? choose_page(*session.maker, index) : open_page(session, index);
}

std::vector<std::string> capture_view(Session& session, lessons::DraftPage& page) {
    assert(session.lesson() == nullptr);
    session.playback.pause();
    session.editor.commit();
    session.editor.update();
    return lessons::capture(page, session.editor.document(), session.front.area_in_view());
}

/// The user's own document stays unsaved, because the draft may yet be discarded.
void note_view_captured(Session& session) {
    LessonMaker& maker = *session.maker;
    maker.settled_view = maker.chosen_view = session.editor.document();
    if (const auto page = session.draft_page()) {
        page->info.saved = maker.chosen_view;
    }
    maker.touch();
    maker.keep_at = Clock::now();
}

void check_room_for_page(const LessonMaker& maker) {
    if (maker.draft.pages.size() >= lessons::max_pages) {
        refuse("the limit is {} pages", lessons::max_pages);
    }
}

void point_to_gap(Session& session, const lessons::Gap& gap) {
    LessonMaker& maker = *session.maker;
    if (gap.page && gap.page != maker.chosen) {
        open_page_if_free(session, *gap.page);
    }
    if (gap.in_question) {
        session.front.edit_draft_question();
    } else if (!maker.draft.pages.empty()) {
        maker.to_focus = gap.page ? LessonMaker::Field::text : LessonMaker::Field::title;
    }
    session.front.tell(fmt::format("First, {}.", gap.sentence));
}

} // namespace

bool shows_chosen_page(const Session& session) {
    const Document& view = session.maker->chosen_view;
    return session.editor.scene() == view.scene && session.editor.view_state() == view.view_state;
}

void open_page(Session& session, std::size_t index) {
    LessonMaker& maker = *session.maker;
    choose_page(maker, index);
    session.open_draft_page(maker.chosen_view, maker.page().area);
    maker.settled_view = session.editor.document();
}

void ask_about_view(Session& session, std::string_view consequence, std::string leave_label, const Action& then,
                    const Action& cancelled) {
    const auto add = [&session, then] {
        add_page(session);
        then();
    };
    std::vector<Answer> answers{{"Add as page", add}, {std::move(leave_label), then}, {"Cancel", cancelled}};
    if (!session.maker->draft.pages.empty()) {
        answers.insert(answers.begin(), {fmt::format("Update page {}", session.maker->chosen + 1),
                                         [&session, then] { update_page(session, then); }});
    }
    session.front.ask("This view is on no page", fmt::format("You have changed the view, and {}.", consequence),
                      std::move(answers));
}

void show_page(Session& session, std::size_t index) {
    if (!view_has_new_work(session)) {
        open_page(session, index);
        return;
    }
    const LessonMaker& maker = *session.maker;
    const auto show = [&session, index, later = index > maker.chosen, count = maker.draft.pages.size()] {
        const std::size_t added = session.maker->draft.pages.size() - count;
        open_page(session, later ? index + added : index);
    };
    session.draft_page() ? ask_about_view(session, "showing a page replaces it", "Discard", show)
                         : ask_about_view(session, "showing a page sets it aside", "Leave it out", show);
}

void add_page(Session& session) {
    LessonMaker& maker = *session.maker;
    std::vector<lessons::DraftPage>& pages = maker.draft.pages;
    check_room_for_page(maker);
    lessons::DraftPage page;
    capture_view(session, page);
    maker.chosen = pages.empty() ? 0 : maker.chosen + 1;
    pages.insert(pages.begin() + static_cast<std::ptrdiff_t>(maker.chosen), std::move(page));
    maker.to_focus = LessonMaker::Field::text;
    note_view_captured(session);
}

void update_page(Session& session, const Action& then) {
    lessons::DraftPage page = session.maker->page();
    const std::vector<std::string> dropped = capture_view(session, page);
    const auto replace = [&session, page, then] {
        LessonMaker& maker = *session.maker;
        lessons::DraftPage before = std::exchange(maker.page(), page);
        note_view_captured(session);
        maker.former.push_back({std::move(before), maker.chosen, false});
        session.front.tell(fmt::format("Page {} now shows this view.", maker.chosen + 1));
        if (then) {
            then();
        }
    };
    if (dropped.empty()) {
        replace();
    } else {
        session.front.ask("Update the page?",
                          fmt::format("What does not hold in this view will be taken out: {}.", listed(dropped)),
                          {{"Update", replace}, {"Cancel"}});
    }
}

void move_page(Session& session, std::size_t to) {
    LessonMaker& maker = *session.maker;
    std::swap(maker.page(), maker.draft.pages.at(to));
    maker.chosen = to;
    maker.touch();
}

void delete_page(Session& session) {
    LessonMaker& maker = *session.maker;
    std::vector<lessons::DraftPage>& pages = maker.draft.pages;
    const bool leaves_screen = session.draft_page() && !session.draft_page()->unsaved();
    const std::size_t index = maker.chosen;
    maker.former.push_back({std::move(maker.page()), index, true});
    pages.erase(pages.begin() + static_cast<std::ptrdiff_t>(index));
    maker.touch();
    if (!pages.empty()) {
        const std::size_t next = std::min(index, pages.size() - 1);
        leaves_screen ? open_page(session, next) : choose_page(maker, next);
    } else if (leaves_screen) {
        session.close_draft_page();
    }
    session.front.tell(fmt::format("Deleted page {}. Undo, beside Delete, brings it back.", index + 1));
}

void restore_former_page(Session& session) {
    LessonMaker& maker = *session.maker;
    std::vector<lessons::DraftPage>& pages = maker.draft.pages;
    assert(!maker.former.empty());
    if (maker.former.back().deleted) {
        check_room_for_page(maker);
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
    open_page_if_free(session, index);
}

void with_finished_draft(Session& session, const std::function<void(std::shared_ptr<const lessons::Lesson>)>& use) {
    assert(session.lesson() == nullptr);
    const auto finish = [&session, use] {
        LessonMaker& maker = *session.maker;
        maker.settled_view = session.editor.document();
        if (const auto gap = lessons::first_gap(maker.draft)) {
            point_to_gap(session, *gap);
        } else {
            use(std::make_shared<const lessons::Lesson>(lessons::finished(maker.draft)));
        }
    };
    const LessonMaker& maker = *session.maker;
    if (maker.draft.pages.empty() || shows_chosen_page(session) || session.editor.document() == maker.settled_view) {
        finish();
    } else {
        ask_about_view(session, "the lesson holds only its pages", "Leave it out", finish);
    }
}

} // namespace fovscope
