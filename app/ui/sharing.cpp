#include "ui/sharing.hpp"

#include "platform/host.hpp"
#include "support/text.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

class LinkAddressDialog : public Dialog {
public:
    LinkAddressDialog(Session& session, Action then)
        : Dialog("Address for links", 520), session_(session), address_(session.settings.link_address),
          afterwards_(std::move(then)) {}

private:
    void draw(DialogKey key) override {
        paragraph("Where is fovscope's web page published? Links will start with that address, and open there.");
        if (ImGui::IsWindowAppearing()) {
            focus_next_item();
        }
        if (text_field("Address", address_, "https://example.org/fovscope/", 0)) {
            trouble_.clear();
        }
        paragraph(trouble_.empty() ? "With none, a link opens only when it is pasted into fovscope." : trouble_,
                  trouble_.empty() ? ColourRole::dim_text : ColourRole::loss);
        if (const auto pressed = buttons({"OK", "Cancel"}, key); pressed == 0U) {
            accept();
        } else if (pressed) {
            close();
        }
    }

    void accept() {
        try {
            session_.settings.link_address = trimmed(address_).empty() ? "" : page_address_in(address_);
            session_.store_settings();
            close(afterwards_);
        } catch (const Problem& problem) {
            trouble_ = capitalised(problem.what()) + ".";
        }
    }

    Session& session_;
    std::string address_;
    std::function<void()> afterwards_;
    std::string trouble_;
};

std::string address_for_links(const Settings& settings) {
    if (std::string own = platform::host().address(); !own.empty()) {
        return own;
    }
    try {
        return page_address_in(settings.link_address);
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

void copy_link(Session& session, Dialogs& dialogs, const Clipboard& clipboard, const lessons::Linked& linked,
               LinkForm form) {
    const auto* place = std::get_if<lessons::Bookmark>(&linked);
    const auto copy = [&session, &clipboard, form, fragment = lessons::fragment_for(linked),
                       title = place != nullptr ? place->lesson->title : "Field of view",
                       subject = place == nullptr   ? "this view"
                                 : place->page == 0 ? "the lesson"
                                                    : fmt::format("the lesson, at page {}", place->page + 1)] {
        const std::string address = address_for_links(session.settings);
        if (form == LinkForm::embed_code && address.empty()) {
            refuse("the embed code needs the address of a web page that runs fovscope");
        }
        const std::string text =
            form == LinkForm::embed_code ? embed_code(address, fragment, title) : address + fragment;
        clipboard.set_text(text);
        session.front.tell(copied_link_notice(subject, text.size(), form));
    };
    address_for_links(session.settings).empty() ? dialogs.open(link_address_dialog(session, copy)) : copy();
}

std::unique_ptr<Dialog> link_address_dialog(Session& session, Action then) {
    return std::make_unique<LinkAddressDialog>(session, std::move(then));
}

void save_view(const Session& session, const MapView& view, Exporter& exporter) {
    const Projection& pane = view.panes().front();
    const double scale = px(100) / 100;
    exporter.start(session.editor.prepared(), {FileKind::png,
                                               free_picture_path(session.folders),
                                               {.theme = &session.theme(),
                                                .area = pane.in_view(),
                                                .cell_size = pane.cell_pixels / scale,
                                                .scale = scale,
                                                .caption = Caption::narration},
                                               {},
                                               exporter.last_request.carry_scene});
}

std::filesystem::path free_picture_path(const Folders& folders) {
    namespace fs = std::filesystem;
    fs::path folder = folders.working;
    std::error_code ignored;
    if (!platform::can_write_in(folder)) {
        folder = folders.data / "pictures";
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
