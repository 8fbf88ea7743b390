// The File, Edit, Export and Help menus.
#include "platform/host.hpp"
#include "session/actions.hpp"
#include "session/files/links.hpp"
#include "session/files/opening.hpp"
#include "session/files/saving.hpp"
#include "session/lessons/drafting.hpp"
#include "session/lessons/making.hpp"
#include "ui/command_groups/all.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/edit_actions.hpp"
#include "ui/sharing.hpp"

namespace fovscope::ui {
namespace {

void choose_file_to_open(App& app) {
    if (platform::capabilities().has_own_picker) {
        platform::host().choose_file();
        return;
    }
    app.dialogs.open(open_dialog(suggested_path(app.session, "").parent_path(),
                                 [&app](const std::filesystem::path& path) { open_file(app.session, path); }));
}

bool has_draft_pages(const App& app) {
    return is_making_lesson(app.session) && !app.session.maker->draft.pages.empty();
}

void export_view(App& app, bool animated) {
    app.dialogs.open(
        export_dialog({app.session, app.dialogs, app.exporter}, app.view.panes().front().in_view(), animated));
}

void export_lesson(App& app) {
    const auto open = [&app](std::shared_ptr<const lessons::Lesson> lesson) {
        app.dialogs.open(lesson_export_dialog({app.session, app.dialogs, app.exporter}, std::move(lesson)));
    };
    app.session.lesson() != nullptr ? open(app.session.lesson()->place().lesson)
                                    : with_finished_draft(app.session, open);
}

void cut_selection(App& app) {
    copy_map(app.session, app.tools, app.clipboard);
    clear_selection(app.session.editor, app.tools);
}

bool has_result(const App& app) {
    return app.session.editor.story().timeline().recording() != Recording::refused;
}

} // namespace

CommandGroup file_commands() {
    const auto copy = [](LinkForm form) {
        return [form](App& app) { copy_link(app.session, app.dialogs, app.clipboard, linked_view(app.session), form); };
    };
    return {
        "File",
        true,
        {command("New…", {ctrl(SDLK_n)}, [](App& app) { app.dialogs.open(new_map_dialog(app.session)); }),
         command(CommandId::open, "Open…", {ctrl(SDLK_o)}, choose_file_to_open),
         command(
             "Walls and layer…", {ctrl(SDLK_i)},
             [](App& app) { app.dialogs.open(import_dialog(app.session, *app.session.editor.work().info.imported)); })
             .when([](const App& app) { return app.session.editor.work().info.imported.has_value(); }),
         command("Save", {ctrl(SDLK_s)},
                 [](App& app) { has_draft_pages(app) ? save_lesson(app.session) : save(app.session); })
             .apart(),
         command("Save as…", {ctrl_shift(SDLK_s)}, [](App& app) { save_as(app.session); }),
         command("Save as text…", {ctrl_shift(SDLK_t)}, in_session(save_as_text)),
         command("Copy link", {ctrl(SDLK_u)}, copy(LinkForm::address)).apart(),
         command("Copy embed code", {}, copy(LinkForm::embed_code)),
         command("Address for links…", {}, [](App& app) { app.dialogs.open(link_address_dialog(app.session)); })
             .offered_if(platform::host().address().empty()),
         command("Quit", {ctrl(SDLK_q)}, &App::request_quit).apart().offered_if(platform::capabilities().owns_window)}};
}

CommandGroup edit_commands() {
    const auto has_selection = [](const App& app) { return app.tools.selection().has_value(); };
    const auto turning = [](Turn turn) { return [turn](App& app) { turn_map(app.session, app.tools, turn); }; };
    return {
        "Edit",
        true,
        {command("Undo", {ctrl(SDLK_z)}, [](App& app) { app.session.undo(); }).repeating().when([](const App& app) {
             return app.session.editor.history().can_undo();
         }),
         command("Redo", {ctrl(SDLK_y), ctrl_shift(SDLK_z)}, [](App& app) { app.session.redo(); })
             .repeating()
             .when([](const App& app) { return app.session.editor.history().can_redo(); }),
         command("Copy the map or selection", {ctrl(SDLK_c)},
                 [](App& app) { copy_map(app.session, app.tools, app.clipboard); })
             .apart(),
         command("Copy the result", {ctrl_shift(SDLK_c)}, [](App& app) { copy_result(app.session, app.clipboard); })
             .when(has_result),
         command(
             "Paste a map or a result", {ctrl(SDLK_v)},
             [](App& app) { app.clipboard.when_readable([&app] { paste(app.session, app.tools, app.clipboard); }); }),
         command("Select all", {ctrl(SDLK_a)}, [](App& app) { select_all(app.session.editor, app.tools); }).apart(),
         command("Cut", {ctrl(SDLK_x)}, cut_selection).when(has_selection),
         command("Crop to the selection", {ctrl_shift(SDLK_x)},
                 [](App& app) { reframe(app.session, app.tools, *app.tools.selection()); })
             .when(has_selection),
         command("Mirror left to right", {ctrl(SDLK_f)}, turning(Turn::mirror_left_right)),
         command("Mirror top to bottom", {ctrl_shift(SDLK_f)}, turning(Turn::mirror_top_bottom)),
         command("Rotate clockwise", {ctrl(SDLK_g)}, turning(Turn::clockwise)),
         command("Rotate anticlockwise", {ctrl_shift(SDLK_g)}, turning(Turn::anticlockwise)),
         command("Resize…", {ctrl(SDLK_r)}, [](App& app) { app.dialogs.open(resize_dialog(app.session, app.tools)); })
             .apart(),
         command("Clear the walls", {ctrl(SDLK_BACKSPACE)},
                 [](App& app) {
                     replace_walls(app.session.editor,
                                   {app.session.editor.scene().map.width(), app.session.editor.scene().map.height()});
                 }),
         command("Clear the annotations", {}, [](App& app) { app.session.editor.view_state().annotations.clear(); })
             .when([](const App& app) { return !app.session.editor.view_state().annotations.empty(); }),
         command("Generate rooms", {ctrl(SDLK_1)}, [](App& app) { generate_next(app.session, Terrain::rooms); }),
         command("Generate a cave", {ctrl(SDLK_2)}, [](App& app) { generate_next(app.session, Terrain::cave); }),
         command("Generate pillars", {ctrl(SDLK_3)}, [](App& app) { generate_next(app.session, Terrain::pillars); }),
         command("Forget what was seen", {ctrl(SDLK_m)}, [](App& app) { app.session.editor.forget(); }).apart()}};
}

CommandGroup export_commands() {
    const auto idle = [](const App& app) { return !app.exporter.busy(); };
    return {"Export",
            true,
            {command("Picture…", {ctrl(SDLK_e)}, [](App& app) { export_view(app, false); }).when(idle),
             command("Animation…", {ctrl_shift(SDLK_e)}, [](App& app) { export_view(app, true); }).when(idle),
             command(CommandId::export_lesson, "Lesson…", {}, export_lesson).when([](const App& app) {
                 return !app.exporter.busy() && (app.session.lesson() != nullptr || has_draft_pages(app));
             }),
             command("Save the view as PNG", {plain(SDLK_F12)},
                     [](App& app) { save_view(app.session, app.view, app.exporter); })
                 .when([](const App& app) { return !app.exporter.busy() && app.session.editor.ready(); })
                 .apart(),
             command("Save the window as PNG", {shift(SDLK_F12)}, [](App& app) {
                 app.window_picture = free_picture_path(app.session.folders);
             }).when(idle)}};
}

CommandGroup help_commands() {
    CommandGroup group{"Help",
                       true,
                       {command("Keys", {plain(SDLK_QUESTION), shift(SDLK_SLASH), plain(SDLK_F1)},
                                [](App& app) { app.dialogs.open(keys_dialog()); }),
                        command("About", {shift(SDLK_F1)}, [](App& app) { app.dialogs.open(about_dialog()); })}};
    if (platform::capabilities().has_own_about) {
        group.commands.push_back(
            command("Desktop program and licences", {}, [](App&) { platform::host().show_about(); }));
    }
    return group;
}

} // namespace fovscope::ui
