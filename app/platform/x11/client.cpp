#include "platform/x11/client.hpp"

#include "platform/desktop.hpp"
#include "support/text.hpp"

namespace fovscope::platform {

XClient::XClient() : connection_(xcb_connect(nullptr, nullptr), xcb_disconnect) {
    if (*this) {
        root_ = xcb_setup_roots_iterator(xcb_get_setup(connection())).data->root;
        window_ = xcb_generate_id(connection());
        const std::uint32_t events = XCB_EVENT_MASK_PROPERTY_CHANGE;
        xcb_create_window(connection(), XCB_COPY_FROM_PARENT, window_, root_, 0, 0, 1, 1, 0,
                          XCB_WINDOW_CLASS_INPUT_ONLY, XCB_COPY_FROM_PARENT, XCB_CW_EVENT_MASK, &events);
    }
}

xcb_atom_t XClient::atom(std::string_view name) const {
    const XReply<xcb_intern_atom_reply_t> reply(xcb_intern_atom_reply(
        connection(), xcb_intern_atom(connection(), 0, static_cast<std::uint16_t>(name.size()), name.data()), nullptr));
    return reply ? reply->atom : xcb_atom_t{XCB_NONE};
}

XProperty XClient::read(xcb_window_t window, xcb_atom_t property, std::size_t max_bytes, bool then_delete) const {
    const auto asked = xcb_get_property(connection(), then_delete ? 1 : 0, window, property, XCB_GET_PROPERTY_TYPE_ANY,
                                        0, static_cast<std::uint32_t>(max_bytes / 4 + 1));
    const XReply<xcb_get_property_reply_t> reply(xcb_get_property_reply(connection(), asked, nullptr));
    if (!reply) {
        return {};
    }
    return {reply->type,
            {static_cast<const char*>(xcb_get_property_value(reply.get())),
             static_cast<std::size_t>(xcb_get_property_value_length(reply.get()))}};
}

std::optional<double> desktop_dpi() {
    constexpr std::string_view key = "Xft.dpi:";
    const XClient client;
    const XProperty resources = client.read(client.root(), XCB_ATOM_RESOURCE_MANAGER, std::size_t{1} << 20, false);
    for (const std::string_view line : split(resources.bytes, '\n')) {
        if (line.starts_with(key)) {
            return parse_real(trimmed(line.substr(key.size())));
        }
    }
    return std::nullopt;
}

} // namespace fovscope::platform
