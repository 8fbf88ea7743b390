#include "ui/share_actions.hpp"

#include "ui/edit_actions.hpp"
#include "ui/file_actions.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/toolkit/skin.hpp"

namespace fovscope::ui {
namespace {

std::string clipboard_text(const App& app) {
    if (app.clipboard) {
        return app.clipboard->get(max_file_bytes, SDL_PumpEvents); // SDL answers for what a text field copied
    }
    const std::unique_ptr<char, decltype(&SDL_free)> text(SDL_GetClipboardText(), SDL_free);
    return text ? text.get() : "";
}

} // namespace

void copy_text(App& app, const std::string& text, std::string_view what) {
    if (app.clipboard) {
        app.clipboard->set(text);
    } else if (SDL_SetClipboardText(text.c_str()) != 0) {
        refuse("{}", SDL_GetError());
    }
    app.tell(fmt::format("Copied {} as text.", what));
}

void paste(App& app) {
    if (std::string text = clipboard_text(app); text.empty()) {
        app.tell("The clipboard holds no text. Copy a map, or your own program's result, and paste again.");
    } else if (!app.copied || app.copied->text != text) {
        open_text(app, std::move(text));
    } else if (app.copied->whole_map) {
        adopt(app, {{app.copied->region.contents}, "scene", true, true}, {{}, {"pasted map"}});
    } else {
        paste_region(app, app.copied->region);
    }
}

void paste_result(App& app) {
    if (const std::string text = clipboard_text(app); text.empty()) {
        app.tell("The clipboard holds no text. Copy your own program's result, and paste again.");
    } else {
        open_result(app, text, "the pasted text");
    }
}

void save_view(App& app) {
    const Projection& pane = app.view.panes().front();
    const double scale = px(100) / 100;
    app.exporter.start(app.editor.prepared(), {FileKind::png,
                                               free_picture_path(app),
                                               {.theme = &app.theme(),
                                                .area = pane.in_view(),
                                                .cell_size = pane.cell_pixels / scale,
                                                .scale = scale,
                                                .caption = Caption::narration,
                                                .highlight = lesson_highlight(app)},
                                               {},
                                               app.export_request.carry_scene});
}

std::filesystem::path free_picture_path(const App& app) {
    namespace fs = std::filesystem;
    fs::path folder = app.folders.working;
    std::error_code ignored;
    if (!platform::can_write_in(folder)) {
        folder = app.folders.data / "pictures";
        platform::make_private_folder(folder);
    }
    for (int number = 1;; ++number) {
        if (fs::path path = folder / fmt::format("fovscope-{:03}.png", number);
            !fs::exists(fs::symlink_status(path, ignored))) {
            return path;
        }
    }
}

} // namespace fovscope::ui
