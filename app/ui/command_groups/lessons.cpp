// The Lessons menu, and the keys that answer a question.
#include "lessons/catalogue.hpp"
#include "session/lessons/drafting.hpp"
#include "session/lessons/making.hpp"
#include "ui/command_groups/all.hpp"
#include "ui/dialogs/all.hpp"

namespace fovscope::ui {
namespace {

/// A presenter, or the reader of an embedded figure, stays on the last page: there is nothing else to show them.
void go_on_in_lesson(App& app) {
    const Study& study = *app.session.lesson();
    if (!study.on_last_page()) {
        app.session.turn_to_page(study.place().page + 1);
    } else if (app.arrangement.layout == Layout::full) {
        auto next = lessons::lesson_after(study.lesson());
        next ? app.session.open_lesson({std::move(next)}) : app.session.close_lesson();
    }
}

void add_view_as_page(Session& session) {
    start_making(session);
    add_page(session);
}

std::size_t choices_on_offer(const App& app) {
    const lessons::Question* question =
        app.session.lesson() != nullptr ? app.session.lesson()->open_question() : nullptr;
    const auto* form = question != nullptr ? std::get_if<lessons::ChoiceQuestion>(&question->form) : nullptr;
    return form != nullptr ? form->choices.size() : 0;
}

std::vector<Command> choice_commands() {
    std::vector<Command> commands;
    commands.reserve(lessons::max_choices);
    for (std::size_t index = 0; index < lessons::max_choices; ++index) {
        commands.push_back({"",
                            {{SDLK_1 + static_cast<int>(index), true, true}},
                            [index](App& app) { app.session.answer_question(index); },
                            [index](const App& app) { return index < choices_on_offer(app); }});
    }
    return commands;
}

std::vector<Command> cursor_commands() {
    std::vector<Command> commands;
    const auto asks_for_cell = [](const App& app) {
        return app.session.lesson() != nullptr && app.session.lesson()->wants_cell();
    };
    const auto add = [&](SDL_Keycode key, Cell offset) {
        commands.push_back({"",
                            {{key, true, true}},
                            [offset](App& app) { app.session.lesson()->move_cursor(offset); },
                            asks_for_cell});
    };
    add(SDLK_LEFT, {-1, 0});
    add(SDLK_RIGHT, {1, 0});
    add(SDLK_UP, {0, -1});
    add(SDLK_DOWN, {0, 1});
    commands.push_back(
        {"",
         {{SDLK_RETURN, true, true}},
         [](App& app) { app.session.answer_question(app.session.lesson()->cursor()); },
         [](const App& app) { return app.session.lesson() != nullptr && app.session.lesson()->cursor(); }});
    return commands;
}

} // namespace

CommandGroup lesson_commands() {
    const auto is_open = [](const App& app) { return app.session.lesson() != nullptr; };
    const auto page = [](const App& app) { return app.session.lesson()->place().page; };
    CommandGroup group{
        "Lessons",
        true,
        {command("All lessons…", {{SDLK_l, true}}, [](App& app) { app.dialogs.open(lesson_list_dialog(app.session)); }),
         command(CommandId::tour, "Take the tour", {{SDLK_t, true}},
                 [](App& app) { app.session.open_lesson({lessons::lesson_named(lessons::tour_name)}); }),
         command(CommandId::next_page, "Next page", {{SDLK_RETURN}, {SDLK_KP_ENTER}}, go_on_in_lesson)
             .when(is_open)
             .apart(),
         command(CommandId::previous_page, "Previous page", {{SDLK_BACKSPACE}},
                 [page](App& app) { app.session.turn_to_page(page(app) - 1); })
             .when([page](const App& app) { return app.session.lesson() != nullptr && page(app) > 0; }),
         command(CommandId::show_answer, "Show the answer", {{SDLK_RETURN, false, true}},
                 [](App& app) { app.session.answer_question({}); })
             .when([](const App& app) { return app.session.lesson_is_asking(); }),
         command(CommandId::reset_page, "Reset the page", {{SDLK_r, false, true}},
                 [page](App& app) { app.session.turn_to_page(page(app)); })
             .when(is_open),
         command(CommandId::close_lesson, "Close the lesson", {{SDLK_w, true}},
                 [](App& app) { app.session.close_lesson(); })
             .when(is_open),
         command("Make a lesson", {{SDLK_l, true, true}}, in_session(make_new_lesson)).apart(),
         command(CommandId::add_page, "Add this view as a page", {{SDLK_RETURN, true}}, in_session(add_view_as_page))
             .when(std::not_fn(is_open)),
         command(CommandId::edit_lesson, "Edit this lesson", {}, in_session(edit_open_lesson)).when(is_open)}};
    add_family(group, "Choose an answer", fmt::format("Ctrl+Shift+1…{}", lessons::max_choices), choice_commands());
    add_family(group, "Pick a cell", "Ctrl+Shift+Arrows, Return", cursor_commands());
    return group;
}

} // namespace fovscope::ui
