#include "session/files/links.hpp"

#include "platform/host.hpp"
#include "session/files/saving.hpp"
#include "support/text.hpp"

namespace fovscope {
namespace {

Opening opening_of(LinkedScene linked, std::string_view link) {
    return {.document = std::move(linked.document),
            .file = {"link"},
            .area = linked.area,
            .link = std::string(trimmed(link.substr(link.find('#'))))};
}

} // namespace

bool open_link(Session& session, std::string_view text) {
    // Where the program has an address, an address with no `#` part is a request for nothing, and no error.
    if (!is_link(text) ||
        (!platform::host().address().empty() && (text.ends_with('#') || text.find('#') == std::string_view::npos))) {
        return false;
    }
    try {
        lessons::Linked linked = lessons::read_link(text);
        session.last_link = text;
        if (const auto* place = std::get_if<lessons::Bookmark>(&linked)) {
            session.open_lesson(*place);
        } else {
            guard_unsaved(session, "open the link",
                          [&session, opening = opening_of(std::get<LinkedScene>(std::move(linked)), text)] {
                              session.open(opening);
                          });
        }
    } catch (const Problem& problem) {
        session.front.complain("That link cannot be opened", problem.what());
    }
    return true;
}

lessons::Linked linked_view(const Session& session) {
    if (const Study* study = session.lesson();
        study != nullptr && session.editor.scene() == study->page().document.scene) {
        return study->place_as_shown();
    }
    return LinkedScene{session.editor.document(), session.front.area_in_view()};
}

std::string link_or_nothing(const lessons::Bookmark& place) {
    try {
        return lessons::fragment_for(place);
    } catch (const Problem&) {
        return {};
    }
}

void reset_to_link(Session& session) {
    if (session.last_link.empty()) {
        session.open(welcome());
        return;
    }
    lessons::Linked linked = lessons::read_link(session.last_link);
    const auto* place = std::get_if<lessons::Bookmark>(&linked);
    const Study* study = session.lesson();
    if (place == nullptr) {
        session.open(opening_of(std::get<LinkedScene>(std::move(linked)), session.last_link));
    } else if (study != nullptr && study->lesson().source == place->lesson->source &&
               study->place().page != place->page) {
        session.turn_to_page(study->place().page);
    } else {
        session.open_lesson(*place);
    }
}

} // namespace fovscope
