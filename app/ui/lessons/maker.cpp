#include "ui/lessons/maker.hpp"

#include "lessons/capture.hpp"
#include "lessons/draft_file.hpp"
#include "lessons/reader.hpp"
#include "platform/host.hpp"
#include "support/text.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/file_actions.hpp"
#include "ui/lessons/drafting.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/lessons/open_lesson.hpp"

namespace fovscope::ui {
namespace {

constexpr std::string_view lesson_ending = ".lesson.json";

std::string draft_name(const LessonMaker& maker) {
    return trimmed(maker.draft.title).empty() ? "Your lesson" : fmt::format("“{}”", maker.draft.title);
}

std::filesystem::path suggested_lesson_path(const App& app) {
    if (app.maker->file) {
        return *app.maker->file;
    }
    return app.folders.working / (file_stem_for(app.maker->draft.title) + std::string(lesson_ending));
}

void write_lesson(App& app, const std::filesystem::path& path, const std::string& text,
                  const std::function<void()>& then) {
    app.attempt("Saving", [&] {
        platform::write_file(path, text);
        LessonMaker& maker = *app.maker;
        maker.file = path;
        maker.unsaved = false;
        maker.keep_at.reset();
        maker.store.discard();
        const DocumentFile scene_file = app.save_tracker.document_file();
        if (std::error_code ignored; scene_file.file && std::filesystem::equivalent(*scene_file.file, path, ignored)) {
            app.save_tracker.mark_unsaved({scene_file.name}); // the scene has lost its file to the lesson
        }
        add_recent(app.settings, path);
        app.store_settings();
        app.tell("Saved " + path.string());
        if (then) {
            then();
        }
    });
}

void choose_lesson_file(App& app, const std::function<void()>& then) {
    if (const auto lesson = finished_draft(app)) {
        app.dialogs.open(save_dialog("Save the lesson", suggested_lesson_path(app), std::string(lesson_ending),
                                     [&app, lesson, then](const std::filesystem::path& path) {
                                         confirm_overwrite(app, {path}, [&app, lesson, path, then] {
                                             write_lesson(app, path, lesson->source, then);
                                         });
                                     }));
    }
}

/// Returns what went wrong.
std::optional<std::string> keep_draft(LessonMaker& maker) {
    maker.keep_at.reset();
    try {
        maker.store.keep(maker);
    } catch (const Problem& problem) {
        return problem.what();
    }
    return std::nullopt;
}

void ask_about_draft(App& app, const std::string& question, const std::function<void()>& then) {
    const auto save_first = [&app, then] {
        close_lesson(app);
        save_lesson(app, then);
    };
    app.dialogs.ask("Unsaved lesson", question, {{"Save", save_first}, {"Discard", then}, {"Cancel"}});
}

/// Ends any making, after asking about an unsaved draft.
void put_draft_away(App& app, const std::function<void()>& then) {
    const auto finish = [&app, then] {
        if (const auto maker = std::exchange(app.maker, nullptr)) {
            maker->store.discard();
        }
        if (then) {
            then();
        }
    };
    if (app.maker && app.maker->unsaved) {
        ask_about_draft(app, draft_name(*app.maker) + " has changes that are not saved. Save them first?", finish);
    } else {
        finish();
    }
}

void start_making(App& app) {
    close_lesson(app);
    app.offering_tour = false;
    if (!app.maker) {
        app.maker = std::make_shared<LessonMaker>(app.folders.data);
    }
}

void make_new_lesson(App& app) {
    if (app.maker && app.lesson) {
        start_making(app); // back to the one that the open lesson hides
    } else {
        put_draft_away(app, [&app] { start_making(app); });
    }
}

void edit_open_lesson(App& app) {
    const lessons::Bookmark place = app.lesson->study.place();
    if (app.maker && app.maker->tried == place.lesson) {
        close_lesson(app);
        show_page(app, place.page);
        return;
    }
    put_draft_away(app, [&app, place, draft = lessons::draft_from(place.lesson->source)] {
        start_making(app);
        app.maker->draft = draft;
        app.maker->chosen = place.page;
        const bool commented = lessons::has_comments(place.lesson->source);
        if (!place.lesson->file.empty() && !commented) {
            app.maker->file = place.lesson->file;
        }
        guard_unsaved(app, "show the lesson's page", [&app, place, commented] {
            put_page_in_editor(app, place.page);
            if (commented) {
                app.tell("The comments in this lesson's file cannot be kept, so Save will ask for another name.");
            }
        });
    });
}

} // namespace

bool is_making_lesson(const App& app) {
    return app.maker && !app.lesson;
}

void restore_draft(App& app) {
    if (!platform::capabilities().keeps_data) {
        return;
    }
    auto maker = std::make_shared<LessonMaker>(app.folders.data);
    std::string trouble;
    if (auto held = maker->store.take_over(trouble)) {
        static_cast<DraftInHand&>(*maker) = std::move(*held);
        maker->unsaved = true;
        if (!maker->draft.pages.empty()) {
            maker->chosen_view = lessons::shown_by(maker->page());
        }
        app.offering_tour = false;
        app.maker = std::move(maker);
        if (!app.lesson) {
            app.tell(draft_name(*app.maker) + " was not saved, and is here as you left it. Click a page to see it.");
        }
    }
    if (!trouble.empty()) {
        app.tell(trouble);
    }
}

void update_maker(App& app) {
    if (const auto due = maker_due(app); due && Clock::now() >= *due) {
        const auto trouble = keep_draft(*app.maker);
        if (!std::exchange(app.maker->cannot_keep, trouble.has_value()) && trouble) {
            app.tell(fmt::format("Save your lesson soon, since it would not survive a crash: {}.", *trouble));
        }
    }
}

std::optional<Clock::time_point> maker_due(const App& app) {
    return app.maker ? app.maker->keep_at : std::nullopt;
}

bool secure_draft(App& app) {
    return !app.maker || !app.maker->unsaved || !keep_draft(*app.maker);
}

void keep_draft_then(App& app, const std::function<void()>& then) {
    if (const auto trouble = app.maker && app.maker->unsaved ? keep_draft(*app.maker) : std::nullopt) {
        ask_about_draft(
            app,
            fmt::format("{} is not saved, and cannot be kept for next time: {}.", draft_name(*app.maker), *trouble),
            then);
    } else {
        then();
    }
}

void save_lesson(App& app, const std::function<void()>& then) {
    if (!app.maker->file) {
        save_lesson_as(app, then);
        return;
    }
    offer_to_keep_view(app, [&app, then] {
        if (const auto lesson = finished_draft(app)) {
            write_lesson(app, std::filesystem::path(*app.maker->file), lesson->source, then);
        }
    });
}

void save_lesson_as(App& app, const std::function<void()>& then) {
    offer_to_keep_view(app, [&app, then] { choose_lesson_file(app, then); });
}

bool try_draft(App& app) {
    app.maker->tried = finished_draft(app);
    if (app.maker->tried) {
        open_lesson(app, {app.maker->tried, app.maker->chosen});
    }
    return app.maker->tried != nullptr;
}

void stop_making(App& app) {
    put_draft_away(app, {});
}

std::vector<Command> maker_commands() {
    const auto add = [](App& app) {
        start_making(app);
        add_page(app);
    };
    return {
        command("Make a lesson", {{SDLK_l, true, true}}, make_new_lesson).apart(),
        command(CommandId::add_page, "Add this view as a page", {{SDLK_RETURN, true}}, add).when([](const App& app) {
            return !app.lesson;
        }),
        command(CommandId::edit_lesson, "Edit this lesson", {}, edit_open_lesson).when([](const App& app) {
            return app.lesson != nullptr;
        })};
}

} // namespace fovscope::ui
