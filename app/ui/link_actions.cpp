#include "ui/link_actions.hpp"

#include "platform/host.hpp"
#include "support/text.hpp"
#include "ui/file_actions.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/lessons/open_lesson.hpp"
#include "ui/share_actions.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

class LinkAddressDialog : public Dialog {
public:
    LinkAddressDialog(std::string address, std::function<void()> then)
        : Dialog("Address for links", 520), address_(std::move(address)), afterwards_(std::move(then)) {}

private:
    void draw(App& app, DialogKey key) override {
        paragraph("Where is fovscope's web page published? Links will start with that address, and open there.");
        if (ImGui::IsWindowAppearing()) {
            ImGui::SetKeyboardFocusHere();
        }
        if (text_field("Address", address_, "https://example.org/fovscope/", 0)) {
            trouble_.clear();
        }
        paragraph(trouble_.empty() ? "With none, a link opens only when it is pasted into fovscope." : trouble_,
                  trouble_.empty() ? ColourRole::dim_text : ColourRole::loss);
        if (const auto pressed = buttons({"OK", "Cancel"}, key); pressed == 0U) {
            accept(app);
        } else if (pressed) {
            close();
        }
    }

    void accept(App& app) {
        try {
            app.settings.link_address = trimmed(address_).empty() ? "" : page_address_in(address_);
            app.store_settings();
            close(afterwards_);
        } catch (const Problem& problem) {
            trouble_ = capitalised(problem.what()) + ".";
        }
    }

    std::string address_;
    std::function<void()> afterwards_;
    std::string trouble_;
};

std::string address_for_links(const App& app) {
    if (std::string own = platform::host().address(); !own.empty()) {
        return own;
    }
    try {
        return page_address_in(app.settings.link_address);
    } catch (const Problem&) {
        return "";
    }
}

std::string copied_link_notice(std::string_view subject, std::size_t length, LinkForm form) {
    constexpr std::size_t longest_safe = 2000;
    if (form == LinkForm::embed_code) {
        return fmt::format("Copied the HTML that embeds {}.", subject);
    }
    return fmt::format("Copied a link to {}.{}", subject,
                       length > longest_safe
                           ? fmt::format(" It has {} characters, and some chat programs cut it.", grouped(length))
                           : "");
}

} // namespace

bool open_link(App& app, std::string_view text) {
    // Where the program has an address, an address with no `#` part is a request for nothing, and no error.
    if (!is_link(text) ||
        (!platform::host().address().empty() && (text.ends_with('#') || text.find('#') == std::string_view::npos))) {
        return false;
    }
    try {
        lessons::Linked linked = lessons::read_link(text);
        if (auto* place = std::get_if<lessons::Bookmark>(&linked)) {
            open_lesson(app, std::move(*place));
        } else {
            guard_unsaved(app, "open the link", [&app, scene = std::get<LinkedScene>(std::move(linked))] {
                open_document(app, scene.document, {"link"});
                app.view.fit(scene.area);
            });
        }
    } catch (const Problem& problem) {
        app.dialogs.complain("That link cannot be opened", problem.what());
    }
    return true;
}

std::optional<Rect> area_in_view(const App& app) {
    if (app.view.panes().empty()) {
        return std::nullopt;
    }
    const Rect map = app.editor.scene().map.bounds();
    const Rect seen = app.view.panes().front().in_view();
    const Rect area = Rect{glm::round(seen.min * 4.0) / 4.0, glm::round(seen.max * 4.0) / 4.0}.within(map);
    return area == map || area.empty() ? std::nullopt : std::optional(area);
}

lessons::Linked linked_view(const App& app) {
    if (app.lesson && app.editor.scene() == app.lesson->study.page().document.scene) {
        return app.lesson->study.place();
    }
    return LinkedScene{app.editor.document(), area_in_view(app)};
}

void copy_link(App& app, const lessons::Linked& linked, LinkForm form) {
    const auto* place = std::get_if<lessons::Bookmark>(&linked);
    const auto copy = [&app, form, fragment = lessons::fragment_for(linked),
                       title = place != nullptr ? place->lesson->title : "Field of view",
                       subject = place == nullptr   ? "this view"
                                 : place->page == 0 ? "the lesson"
                                                    : fmt::format("the lesson, at page {}", place->page + 1)] {
        const std::string address = address_for_links(app);
        if (form == LinkForm::embed_code && address.empty()) {
            refuse("the embed code needs the address of a web page that runs fovscope");
        }
        const std::string text =
            form == LinkForm::embed_code ? embed_code(address, fragment, title) : address + fragment;
        copy_text(app, text, "a link");
        app.tell(copied_link_notice(subject, text.size(), form));
    };
    address_for_links(app).empty() ? choose_link_address(app, copy) : copy();
}

void choose_link_address(App& app, std::function<void()> then) {
    app.dialogs.open(std::make_unique<LinkAddressDialog>(app.settings.link_address, std::move(then)));
}

} // namespace fovscope::ui
