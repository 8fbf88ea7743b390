#include "ui/lessons/lessons.hpp"

#include "lessons/catalogue.hpp"
#include "lessons/reader.hpp"
#include "support/problem.hpp"
#include "ui/actions.hpp"
#include "ui/lessons/drafting.hpp"
#include "ui/lessons/open_lesson.hpp"
#include "ui/link_actions.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

ParkedWork park_work(App& app) {
    app.editor.commit();
    app.editor.update();
    // The autosave rests during a lesson, so it must be whole now.
    if (!app.save_tracker.unsaved(app.editor)) {
        app.save_tracker.discard();
    } else if (!app.save_tracker.flush(app.editor)) {
        app.dialogs.complain("Autosave is not working",
                             "Your own work comes back when you close the lesson, but would not survive a crash");
    }
    ViewState view_state = app.editor.view_state();
    return {app.editor.exchange(History({}), {}), std::move(view_state), std::exchange(app.imported, std::nullopt),
            app.tab, app.tools.tool};
}

void tick_if_finished(App& app) {
    const Study& study = app.lesson->study;
    const std::string& name = study.lesson().name;
    std::vector<std::string>& finished = app.settings.finished_lessons;
    if (study.on_last_page() && study.all_answered() && !name.empty() &&
        std::find(finished.begin(), finished.end(), name) == finished.end()) {
        finished.push_back(name);
        app.store_settings();
    }
}

template <class Read> bool open_if_lesson(App& app, Read read) {
    try {
        auto lesson = read();
        if (!lesson) {
            return false;
        }
        open_lesson(app, {std::move(lesson)});
    } catch (const Problem& problem) {
        app.dialogs.complain("That lesson cannot be opened", problem.what());
    }
    return true;
}

void go_on_in_lesson(App& app) {
    const Study& study = app.lesson->study;
    if (!study.on_last_page()) {
        turn_to_page(app, study.place().page + 1);
    } else if (auto next = lessons::lesson_after(study.lesson())) {
        open_lesson(app, {std::move(next)});
    } else {
        close_lesson(app);
    }
}

std::size_t choices_on_offer(const App& app) {
    const lessons::Question* question = app.lesson ? app.lesson->study.open_question() : nullptr;
    const auto* form = question != nullptr ? std::get_if<lessons::ChoiceQuestion>(&question->form) : nullptr;
    return form != nullptr ? form->choices.size() : 0;
}

std::vector<Command> choice_commands() {
    std::vector<Command> commands;
    commands.reserve(lessons::max_choices);
    for (std::size_t index = 0; index < lessons::max_choices; ++index) {
        commands.push_back({"",
                            {{SDLK_1 + static_cast<int>(index), true, true}},
                            [index](App& app) { answer_question(app, index); },
                            [index](const App& app) { return index < choices_on_offer(app); }});
    }
    return commands;
}

std::vector<Command> cursor_commands() {
    std::vector<Command> commands;
    const auto asks_for_cell = [](const App& app) { return app.lesson && app.lesson->study.wants_cell(); };
    const auto add = [&](SDL_Keycode key, Cell offset) {
        commands.push_back(
            {"", {{key, true, true}}, [offset](App& app) { app.lesson->study.move_cursor(offset); }, asks_for_cell});
    };
    add(SDLK_LEFT, {-1, 0});
    add(SDLK_RIGHT, {1, 0});
    add(SDLK_UP, {0, -1});
    add(SDLK_DOWN, {0, 1});
    commands.push_back({"",
                        {{SDLK_RETURN, true, true}},
                        [](App& app) { answer_question(app, app.lesson->study.cursor()); },
                        [](const App& app) { return app.lesson && app.lesson->study.cursor(); }});
    return commands;
}

} // namespace

void open_lesson(App& app, lessons::Bookmark place) {
    app.tools.release();
    app.offering_tour = false;
    const std::size_t page = place.page;
    ParkedWork parked = app.lesson ? std::move(app.lesson->parked) : park_work(app);
    app.lesson = std::make_shared<OpenLesson>(OpenLesson{{std::move(place), app.editor}, std::move(parked)});
    turn_to_page(app, page);
}

bool open_lesson_file(App& app, const std::filesystem::path& path) {
    return open_if_lesson(app, [&] {
        auto lesson = lessons::lesson_in_file(path);
        if (std::error_code ignored; lesson) {
            add_recent(app.settings, std::filesystem::absolute(path, ignored));
            app.store_settings();
        }
        return lesson;
    });
}

bool open_lesson_text(App& app, std::string_view text) {
    if (open_link(app, text)) {
        return true;
    }
    return lessons::looks_like_lesson(text) && open_if_lesson(app, [text] {
               return std::make_shared<const lessons::Lesson>(lessons::read_lesson(text, "the pasted text"));
           });
}

std::shared_ptr<const lessons::Lesson> lesson_at_hand(const App& app) {
    if (app.lesson) {
        return app.lesson->study.place().lesson;
    }
    return app.maker ? std::make_shared<const lessons::Lesson>(lessons::finished(app.maker->draft)) : nullptr;
}

bool has_lesson_at_hand(const App& app) {
    return app.lesson || (app.maker && !app.maker->draft.pages.empty());
}

std::optional<lessons::Bookmark> close_lesson(App& app) {
    const std::shared_ptr<OpenLesson> open = std::exchange(app.lesson, nullptr);
    if (!open) {
        return std::nullopt;
    }
    app.tools.release();
    app.playback.pause();
    app.editor.exchange(std::move(open->parked.history), std::move(open->parked.view_state));
    app.imported = std::move(open->parked.imported);
    app.tab = open->parked.tab;
    app.tools.tool = open->parked.tool;
    app.notice.reset();
    app.view.fit();
    return open->study.place();
}

void keep_parked_work_unsaved(App& app) {
    if (app.lesson) {
        app.save_tracker.mark_unsaved(app.save_tracker.document_file());
        app.save_tracker.flush(Editor({app.lesson->parked.history.scene(), app.lesson->parked.view_state}));
    }
}

void turn_to_page(App& app, std::size_t page) {
    if (!app.lesson) {
        return;
    }
    app.tools.release();
    app.tools.tool = Tool::brush;
    app.playback.pause();
    app.notice.reset();
    if (const auto trouble = app.lesson->study.turn_to(page)) {
        app.tell(*trouble);
    }
    app.lesson->newly_turned = true;
    app.table_scroll.reset();
    app.view.fit(app.lesson->study.page().area);
    show_fitting_tab(app);
    tick_if_finished(app);
}

void update_lesson(App& app) {
    if (app.lesson) {
        app.lesson->study.keep_anchored();
    }
}

bool answer_with_hovered_cell(App& app) {
    const std::optional<Cell> cell = app.tools.hovered();
    if (!app.lesson || !app.lesson->study.wants_cell() || !cell || cell == app.editor.scene().query.origin) {
        return false;
    }
    answer_question(app, *cell);
    return true;
}

void answer_question(App& app, const std::optional<lessons::Reply>& reply) {
    if (app.lesson) {
        app.playback.pause();
        app.lesson->study.answer(reply);
        app.lesson->newly_answered = true;
        show_fitting_tab(app);
        tick_if_finished(app);
    }
}

bool lesson_is_asking(const App& app) {
    return app.lesson && app.lesson->study.open_question() != nullptr;
}

MapHighlight lesson_highlight(const App& app) {
    if (!app.lesson) {
        return {};
    }
    const MapHighlight& on_map = app.lesson->study.page().highlight;
    return on_map;
}

void draw_lesson_marks(const App& app, Drawing& drawing) {
    if (app.lesson) {
        app.lesson->study.draw(drawing);
    }
}

CommandGroup lesson_commands() {
    const auto is_open = [](const App& app) { return app.lesson != nullptr; };
    const auto page = [](const App& app) { return app.lesson->study.place().page; };
    CommandGroup group{
        "Lessons",
        true,
        {command("All lessons…", {{SDLK_l, true}}, [](App& app) { app.dialogs.open(lesson_list_dialog()); }),
         command(CommandId::tour, "Take the tour", {{SDLK_t, true}},
                 [](App& app) { open_lesson(app, {lessons::lesson_named(lessons::tour_name)}); }),
         command(CommandId::next_page, "Next page", {{SDLK_RETURN}, {SDLK_KP_ENTER}}, go_on_in_lesson)
             .when(is_open)
             .apart(),
         command(CommandId::previous_page, "Previous page", {{SDLK_BACKSPACE}},
                 [page](App& app) { turn_to_page(app, page(app) - 1); })
             .when([page](const App& app) { return app.lesson && page(app) > 0; }),
         command(CommandId::show_answer, "Show the answer", {{SDLK_RETURN, false, true}},
                 [](App& app) { answer_question(app, {}); })
             .when(lesson_is_asking),
         command(CommandId::reset_page, "Reset the page", {{SDLK_r, false, true}},
                 [page](App& app) { turn_to_page(app, page(app)); })
             .when(is_open),
         command(CommandId::close_lesson, "Close the lesson", {{SDLK_w, true}}, close_lesson).when(is_open)}};
    for (Command& each : maker_commands()) {
        group.commands.push_back(std::move(each));
    }
    add_family(group, "Choose an answer", fmt::format("Ctrl+Shift+1…{}", lessons::max_choices), choice_commands());
    add_family(group, "Pick a cell", "Ctrl+Shift+Arrows, Return", cursor_commands());
    return group;
}

} // namespace fovscope::ui
