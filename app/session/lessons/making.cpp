#include "session/lessons/making.hpp"

#include "lessons/capture.hpp"
#include "lessons/draft.hpp"
#include "lessons/reader.hpp"
#include "platform/host.hpp"
#include "session/files/saving.hpp"
#include "session/lessons/drafting.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope {
namespace {

constexpr std::string_view lesson_ending = ".lesson.json";

std::string draft_name(const LessonMaker& maker) {
    return trimmed(maker.draft.title).empty() ? "Your lesson" : fmt::format("“{}”", maker.draft.title);
}

/// A map with no file of its own needs no other saving while a saved lesson has it as a page.
void count_own_map_as_saved(Session& session, const std::filesystem::path& lesson_file) {
    const Work own = session.own();
    const Document document = own.document();
    if (!own.info.file.path && own.unsaved() &&
        std::ranges::any_of(session.maker->draft.pages,
                            [&](const lessons::DraftPage& page) { return same_work(page.document, document); })) {
        own.info.saved = document;
        own.info.saved_in = lesson_file;
    }
}

void write_lesson(Session& session, const std::filesystem::path& path, const std::string& text, const Action& then) {
    session.front.attempt("Saving", [&] {
        platform::write_file(path, text);
        session.file_replaced(path);
        LessonMaker& maker = *session.maker;
        maker.file = path;
        maker.file_content = fingerprint_of(text);
        maker.unsaved = false;
        keep_draft(session);
        count_own_map_as_saved(session, path);
        session.add_recent_file(path);
        session.front.tell("Saved " + path.string());
        if (then) {
            then();
        }
    });
}

void choose_lesson_file(Session& session, const std::string& text, const Action& then) {
    const LessonMaker& maker = *session.maker;
    const std::filesystem::path suggested =
        maker.file.value_or(session.folders.working / file_stem_for(maker.draft.title).append(lesson_ending));
    session.front.ask_where_to_save(
        "Save the lesson", suggested, std::string(lesson_ending), [&session, text, then](const auto& path) {
            confirm_overwrite(session, {path},
                              [&session, text, path, then] { write_lesson(session, path, text, then); });
        });
}

void ask_about_draft(Session& session, const std::string& question, const Action& then) {
    // The user is already leaving the draft, so a view that is on no page is not worth another question.
    const auto save_first = [&session, then] {
        session.close_lesson();
        session.maker->settled_view = session.editor.document();
        save_lesson(session, then);
    };
    session.front.ask("Unsaved lesson", question, {{"Save", save_first}, {"Discard", then}, {"Cancel"}});
}

/// Ends any making, after asking about what is unsaved.
void put_draft_away(Session& session, const Action& then) {
    const auto finish = [&session, then] {
        if (session.maker) {
            session.close_draft_page();
            session.maker->store.discard();
            session.maker.reset();
        }
        if (then) {
            then();
        }
    };
    const auto ask_if_unsaved = [&session, finish] {
        if (session.maker && session.maker->unsaved) {
            ask_about_draft(session, draft_name(*session.maker) + " has changes that are not saved. Save them first?",
                            finish);
        } else {
            finish();
        }
    };
    session.draft_page() ? leave_draft_page(session, ask_if_unsaved) : ask_if_unsaved();
}

/// Nothing if the file no longer holds the lesson as it was read.
std::optional<Fingerprint> content_of_file(const lessons::Lesson& lesson) {
    try {
        const std::string bytes = platform::read_file(lesson.file, max_file_bytes);
        return lessons::read_lesson(bytes, "").source == lesson.source ? std::optional(fingerprint_of(bytes))
                                                                       : std::nullopt;
    } catch (const Problem&) {
        return std::nullopt;
    }
}

std::optional<KeptView> view_to_keep(const Session& session) {
    const auto page = session.draft_page();
    return page ? std::optional(KeptView{session.maker->chosen, page->document()}) : std::nullopt;
}

void show_kept_view(Session& session, const KeptView& view) {
    const std::size_t pages = session.maker->draft.pages.size();
    if (pages > 0) {
        open_page(session, std::min(view.page, pages - 1));
    } else {
        session.open_draft_page({}, std::nullopt);
    }
    session.editor.edit() = view.document.scene;
    session.editor.view_state() = view.document.view_state;
    session.editor.commit();
}

} // namespace

bool draft_is_unsaved(const Session& session) {
    return session.maker && (session.maker->unsaved || (session.draft_page() && session.draft_page()->unsaved()));
}

void start_making(Session& session) {
    session.close_lesson();
    if (!session.maker) {
        session.maker.emplace(session.folders.data);
    }
}

void make_new_lesson(Session& session) {
    if (session.maker && session.lesson() != nullptr) {
        start_making(session); // back to the draft that the open lesson hides
    } else {
        put_draft_away(session, [&session] { start_making(session); });
    }
}

void edit_open_lesson(Session& session) {
    const lessons::Bookmark place = session.lesson()->place();
    if (session.maker && lessons::lesson_file_text(session.maker->draft) == place.lesson->source) {
        session.close_lesson();
        show_page(session, place.page);
        return;
    }
    put_draft_away(session, [&session, place, draft = lessons::draft_from(place.lesson->source)] {
        start_making(session);
        LessonMaker& maker = *session.maker;
        maker.draft = draft;
        open_page(session, place.page);
        if (lessons::has_comments(place.lesson->source)) {
            session.front.tell("The comments in this lesson's file cannot be kept, so Save will ask for another name.");
        } else if (!place.lesson->file.empty()) {
            maker.file = place.lesson->file;
            maker.file_content = content_of_file(*place.lesson);
        }
    });
}

void stop_making(Session& session) {
    put_draft_away(session, {});
}

void leave_draft_page(Session& session, const Action& then, const Action& cancelled) {
    session.close_lesson();
    const auto leave = [&session, then] {
        session.close_draft_page();
        then();
    };
    if (session.draft_page() && session.draft_page()->unsaved()) {
        ask_about_view(session, "it is about to be closed", "Discard", leave, cancelled);
    } else {
        leave();
    }
}

void save_lesson(Session& session, const Action& then) {
    with_finished_draft(session, [&session, then](const auto& lesson) {
        const auto choose_file = [&session, lesson, then] { choose_lesson_file(session, lesson->source, then); };
        if (const auto file = session.maker->file) {
            confirm_unchanged(
                session, *file, session.maker->file_content,
                [&session, file, lesson, then] { write_lesson(session, *file, lesson->source, then); }, choose_file);
        } else {
            choose_file();
        }
    });
}

void save_lesson_as(Session& session, const Action& then) {
    with_finished_draft(session,
                        [&session, then](const auto& lesson) { choose_lesson_file(session, lesson->source, then); });
}

void try_draft(Session& session, const Action& then) {
    with_finished_draft(session, [&session, then](const auto& lesson) {
        session.open_lesson({lesson, session.maker->chosen});
        if (then) {
            then();
        }
    });
}

std::string file_stem_for(std::string_view title) {
    std::string stem;
    for (const char byte : lowered(title.substr(0, 60))) {
        if ((byte >= 'a' && byte <= 'z') || (byte >= '0' && byte <= '9')) {
            stem += byte;
        } else if (!stem.empty() && stem.back() != '-') {
            stem += '-';
        }
    }
    stem.erase(stem.find_last_not_of('-') + 1);
    return stem.empty() ? "lesson" : stem;
}

void restore_draft(Session& session) {
    if (!platform::capabilities().keeps_data) {
        return;
    }
    LessonMaker& maker = session.maker.emplace(session.folders.data);
    const DraftStore::Found found = maker.store.take_over();
    if (found.held) {
        static_cast<DraftInHand&>(maker) = *found.held;
        maker.unsaved = true;
        maker.settled_view = session.editor.document();
        if (found.view) {
            show_kept_view(session, *found.view);
        } else if (!maker.draft.pages.empty()) {
            maker.chosen_view = lessons::shown_by(maker.page());
        }
        maker.kept_view = found.view;
        session.front.tell(draft_name(maker) + " was not saved, and is here as you left it. Click a page to see it.");
    } else {
        session.maker.reset();
    }
    if (!found.trouble.empty()) {
        session.front.tell(found.trouble);
    }
}

void keep_draft_when_due(Session& session, Clock::time_point now) {
    if (!session.maker) {
        return;
    }
    LessonMaker& maker = *session.maker;
    const auto page = session.draft_page();
    const std::optional<KeptView>& kept = maker.kept_view;
    if (page ? !kept || kept->document.scene != page->scene || !same_work(kept->document.view_state, page->view_state)
             : kept.has_value()) {
        maker.keep_soon();
    }
    if (maker.keep_at && now >= *maker.keep_at) {
        const auto trouble = keep_draft(session);
        if (!std::exchange(maker.cannot_keep, trouble.has_value()) && trouble) {
            session.front.tell(fmt::format("Save your lesson soon, since it would not survive a crash: {}.", *trouble));
        }
    }
}

std::optional<std::string> keep_draft(Session& session) {
    if (!session.maker) {
        return std::nullopt;
    }
    LessonMaker& maker = *session.maker;
    maker.keep_at.reset();
    maker.kept_view = view_to_keep(session);
    try {
        draft_is_unsaved(session) ? maker.store.keep(maker, maker.kept_view) : maker.store.discard();
    } catch (const Problem& problem) {
        return problem.what();
    }
    return std::nullopt;
}

void keep_draft_then(Session& session, const Action& then) {
    if (const auto trouble = keep_draft(session)) {
        ask_about_draft(
            session,
            fmt::format("{} is not saved, and cannot be kept for next time: {}.", draft_name(*session.maker), *trouble),
            then);
    } else {
        then();
    }
}

} // namespace fovscope
