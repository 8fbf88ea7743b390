#include "session/files/startup.hpp"

#include "session/files/links.hpp"
#include "session/files/saving.hpp"
#include "session/lessons/making.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope {
namespace {

Opening opening_of(const Recovered& recovered) {
    const WindowState& state = recovered.state;
    Opening opening{.document = recovered.document, .saved = !state.unsaved};
    opening.file.path = recovered.original;
    if (!state.name.empty() || recovered.original) {
        opening.file.name = state.name.empty() ? recovered.original->filename().string() : state.name;
    }
    if (!state.file_text.empty()) {
        opening.file.text = std::make_shared<const std::string>(state.file_text);
    }
    if (const auto& area = state.area) {
        opening.area = Rect{{(*area)[0], (*area)[1]}, {(*area)[2], (*area)[3]}};
    }
    return opening;
}

/// The old copy goes only once there is a new one.
void take_over(Session& session, const Recovered& recovered) {
    if (session.autosave_now()) {
        discard_recovered(recovered);
    }
}

void offer_recovery(Session& session, const std::vector<Recovered>& found) {
    const Recovered& newest = found.front();
    const auto recover = [&session, newest] {
        guard_unsaved(session, "recover the other", [&session, newest] {
            constexpr std::string_view suffix = " (recovered)";
            Opening opening = opening_of(newest);
            opening.file.name += opening.file.name.ends_with(suffix) ? "" : suffix;
            session.open(std::move(opening));
            take_over(session, newest);
        });
    };
    const Map& map = newest.document.scene.map;
    session.front.ask("Recover unsaved work?",
                      fmt::format("fovscope stopped before your changes to {}, {}×{} cells, were saved.{}",
                                  newest.original ? "“" + newest.original->filename().string() + "”" : "a map",
                                  map.width(), map.height(),
                                  found.size() > 1 ? fmt::format(" {} will be offered next time.",
                                                                 counted(found.size() - 1, "older scene"))
                                                   : ""),
                      {{"Recover", recover}, {"Discard", [newest] { discard_recovered(newest); }}, {"Later"}});
}

/// If the address has changed, the user has asked for something else, and that opens over the earlier work.
void carry_on_after_reload(Session& session, const Recovered& before, const std::string& address) {
    const bool same_address = before.state.address == address;
    Opening opening = opening_of(before);
    opening.file.is_scene_file = before.state.is_scene_file && opening.file.path;
    const bool is_of_link = before.state.lesson.empty() && !before.state.unsaved && !before.state.address.empty();
    if (is_of_link && same_address) {
        opening.link = address.substr(address.find('#'));
    }
    session.open(is_of_link && !same_address ? welcome() : std::move(opening));
    take_over(session, before);
    restore_draft(session);
    if (!same_address || !is_of_link) {
        open_link(session, same_address && !before.state.lesson.empty() ? before.state.lesson : address);
    }
}

void begin_afresh(Session& session, Start with) {
    session.open(std::move(with.first));
    restore_draft(session);
    if (with.lesson) {
        session.open_lesson(*with.lesson);
    }
    if (with.lesson_scene) {
        session.editor.edit() = *with.lesson_scene;
        session.editor.commit();
    }
    if (with.ask_how_to_import) {
        session.front.ask_how_to_import(session.own().info.imported.value());
    }
    open_link(session, with.link);
}

} // namespace

void start(Session& session, Start with) {
    std::vector<Recovered> found = find_recovered(session.folders.data);
    const auto own = std::ranges::find_if(found, [&with](const Recovered& each) {
        return with.stored_before_reload && with.stored_before_reload(each.file);
    });
    const bool reloaded = own != found.end();
    if (!reloaded) {
        begin_afresh(session, std::move(with));
    } else {
        carry_on_after_reload(session, *own, with.link);
        found.erase(own);
    }
    // What another tab kept only in case it was reloaded is of no use once that tab is closed.
    std::erase_if(found, [](const Recovered& each) {
        each.state.unsaved ? void() : discard_recovered(each);
        return !each.state.unsaved;
    });
    if (!found.empty() && !(reloaded && session.own().unsaved())) {
        offer_recovery(session, found);
    }
}

} // namespace fovscope
