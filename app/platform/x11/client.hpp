#pragma once

#include <xcb/xcb.h>

#include <cstdlib>
#include <memory>
#include <string>
#include <string_view>

namespace fovscope::platform {

struct XFree {
    void operator()(void* reply) const { std::free(reply); } // NOLINT(cppcoreguidelines-no-malloc): XCB's rule
};

template <class Reply> using XReply = std::unique_ptr<Reply, XFree>;

struct XProperty {
    xcb_atom_t type = XCB_NONE;
    std::string bytes{};
};

/// A connection of our own to the X server, with an unseen window to receive messages.
class XClient {
public:
    XClient();

    explicit operator bool() const { return xcb_connection_has_error(connection()) == 0; }
    [[nodiscard]] xcb_connection_t* connection() const { return connection_.get(); }
    [[nodiscard]] xcb_window_t root() const { return root_; }
    [[nodiscard]] xcb_window_t window() const { return window_; }

    [[nodiscard]] xcb_atom_t atom(std::string_view name) const;

    /// Reads at most a few bytes more than `max_bytes`. To delete a property is to ask its writer for more.
    [[nodiscard]] XProperty read(xcb_window_t window, xcb_atom_t property, std::size_t max_bytes,
                                 bool then_delete) const;

private:
    std::unique_ptr<xcb_connection_t, decltype(&xcb_disconnect)> connection_;
    xcb_window_t root_ = XCB_NONE;
    xcb_window_t window_ = XCB_NONE;
};

} // namespace fovscope::platform
