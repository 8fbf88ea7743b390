#include "ui/clipboard.hpp"

#include "formats/map_text.hpp"
#include "session/files/opening.hpp"
#include "storage/copied_region.hpp"
#include "ui/edit_actions.hpp"

#include <SDL.h>

namespace fovscope::ui {

std::string Clipboard::text() const {
    if (system) {
        // If one of our own text fields copied it, SDL is the owner, and must be given the chance to answer.
        return system->get(max_file_bytes, SDL_PumpEvents);
    }
    const std::unique_ptr<char, decltype(&SDL_free)> held(SDL_GetClipboardText(), SDL_free);
    return held ? held.get() : "";
}

void Clipboard::set_text(const std::string& text) const {
    if (system) {
        system->set(text);
    } else if (SDL_SetClipboardText(text.c_str()) != 0) {
        refuse("{}", SDL_GetError());
    }
}

void copy_map(Session& session, const Tools& tools, Clipboard& clipboard) {
    const Scene& scene = session.editor.scene();
    const auto box = tools.selection();
    Region region = box ? region_of(scene, *box) : Region{scene, true};
    if (Annotations all = session.editor.view_state().annotations; box) {
        region.annotations = take_annotations(all, *box);
    } else {
        region.annotations = std::move(all);
    }
    clipboard.set_text(level_text(region.contents, region.has_origin));
    if (box) {
        keep_copied_region(session.folders.data, region);
    }
    clipboard.copied = CopiedRegion{std::move(region), !box};
    session.front.tell(box ? "Copied the selection as text." : "Copied the map as text.");
}

void copy_result(Session& session, const Clipboard& clipboard) {
    const Story& story = session.editor.story();
    clipboard.set_text(result_text(story.scene(), story.timeline().result()));
    session.front.tell("Copied the result as text.");
}

void paste_text(Session& session, Tools& tools, const Clipboard& clipboard, std::string text) {
    const std::optional<CopiedRegion>& copied = clipboard.copied;
    const bool is_ours = copied && is_text_of(copied->region, text);
    if (is_ours && copied->whole_map) {
        const Document document{copied->region.contents, {.annotations = copied->region.annotations}};
        open_imported(session, {.document = document, .is_scene = true}, {{}, {"pasted map"}});
    } else if (auto region = is_ours ? copied->region : kept_region_for(session.folders.data, text)) {
        paste_region(session.editor, tools, std::move(*region));
    } else {
        open_text(session, std::move(text));
    }
}

void paste(Session& session, Tools& tools, const Clipboard& clipboard) {
    if (std::string text = clipboard.text(); text.empty()) {
        session.front.tell("The clipboard holds no text. Copy a map, or your own program's result, and paste again.");
    } else {
        paste_text(session, tools, clipboard, std::move(text));
    }
}

void paste_result(Session& session, const Clipboard& clipboard) {
    if (const std::string text = clipboard.text(); text.empty()) {
        session.front.tell("The clipboard holds no text. Copy your own program's result, and paste again.");
    } else {
        open_result(session, text, "the pasted text");
    }
}

} // namespace fovscope::ui
