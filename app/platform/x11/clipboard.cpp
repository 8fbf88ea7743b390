// X11's clipboard, by the rules of the ICCCM. The owner writes the text to a property of the asker's window. A long
// text goes in pieces ("INCR"): the asker deletes each to get the next, and an empty one ends it.
#include "platform/desktop.hpp"
#include "platform/x11/client.hpp"
#include "support/problem.hpp"

#include <poll.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstring>
#include <map>
#include <mutex>
#include <thread>

namespace fovscope::platform {
namespace {

/// Well under the 256 KB that every server takes in one request.
constexpr std::size_t clipboard_piece = std::size_t{128} << 10;
constexpr std::chrono::seconds clipboard_patience{3};

using XEvent = XReply<xcb_generic_event_t>;

template <class Kind> const Kind* event_as(const XEvent& event, int type) {
    return (event->response_type & 0x7f) == type ? reinterpret_cast<const Kind*>(event.get()) : nullptr;
}

template <class Kind> void send_event(const XClient& client, xcb_window_t window, const Kind& event) {
    std::array<char, 32> bytes{}; // the size of every event on the wire
    std::memcpy(bytes.data(), &event, sizeof event);
    xcb_send_event(client.connection(), 0, window, XCB_EVENT_MASK_NO_EVENT, bytes.data());
    xcb_flush(client.connection());
}

/// Asks for the text once.
class ClipboardReader {
public:
    ClipboardReader(std::size_t max_bytes, const std::function<void()>& waiting)
        : max_bytes_(max_bytes), waiting_(waiting) {}

    std::string read() {
        for (const char* form : {"UTF8_STRING", "STRING"}) {
            xcb_convert_selection(client_.connection(), client_.window(), client_.atom("CLIPBOARD"), client_.atom(form),
                                  inbox_, XCB_CURRENT_TIME);
            if (await<xcb_selection_notify_event_t>(XCB_SELECTION_NOTIFY).property != XCB_NONE) {
                const XProperty first = take(0);
                return first.type == client_.atom("INCR") ? read_pieces() : first.bytes;
            }
        }
        return {};
    }

private:
    std::string read_pieces() {
        for (std::string text;;) {
            if (await<xcb_property_notify_event_t>(XCB_PROPERTY_NOTIFY).state == XCB_PROPERTY_NEW_VALUE) {
                const XProperty piece = take(text.size());
                if (piece.type != XCB_NONE && piece.bytes.empty()) {
                    return text;
                }
                text += piece.bytes;
            }
        }
    }

    [[nodiscard]] XProperty take(std::size_t held) const {
        XProperty property = client_.read(client_.window(), inbox_, max_bytes_, true);
        if (held + property.bytes.size() > max_bytes_) {
            refuse("the clipboard holds more than the limit of {} MB", max_bytes_ >> 20);
        }
        return property;
    }

    template <class Kind> [[nodiscard]] Kind await(int type) const {
        xcb_flush(client_.connection());
        const auto deadline = std::chrono::steady_clock::now() + clipboard_patience;
        while (client_ && std::chrono::steady_clock::now() < deadline) {
            if (const XEvent event(xcb_poll_for_event(client_.connection())); !event) {
                waiting_();
                pollfd socket{xcb_get_file_descriptor(client_.connection()), POLLIN, 0};
                ::poll(&socket, 1, 5);
            } else if (const Kind* wanted = event_as<Kind>(event, type)) {
                return *wanted;
            }
        }
        refuse("the program that holds the clipboard does not answer");
    }

    XClient client_;
    xcb_atom_t inbox_ = client_.atom("FOVSCOPE_CLIPBOARD");
    std::size_t max_bytes_;
    const std::function<void()>& waiting_;
};

/// Answers on a thread of its own, so that other programs need not wait for a frame.
class X11Clipboard final : public Clipboard {
public:
    explicit X11Clipboard(XClient client) : client_(std::move(client)), thread_([this] { serve(); }) {}
    X11Clipboard(const X11Clipboard&) = delete;
    X11Clipboard& operator=(const X11Clipboard&) = delete;

    ~X11Clipboard() override {
        send_event(client_, client_.window(),
                   xcb_client_message_event_t{.response_type = XCB_CLIENT_MESSAGE, .format = 32});
        thread_.join();
    }

    void set(std::string text) override {
        {
            const std::scoped_lock lock(mutex_);
            text_ = std::make_shared<const std::string>(std::move(text));
        }
        const auto claim = xcb_set_selection_owner_checked(client_.connection(), client_.window(),
                                                           client_.atom("CLIPBOARD"), XCB_CURRENT_TIME);
        if (XReply<xcb_generic_error_t>(xcb_request_check(client_.connection(), claim))) {
            refuse("the display refused the clipboard");
        }
    }

    [[nodiscard]] std::string get(std::size_t max_bytes, const std::function<void()>& waiting) const override {
        return ClipboardReader(max_bytes, waiting).read();
    }

private:
    struct Transfer {
        std::shared_ptr<const std::string> text;
        xcb_atom_t form;
        std::size_t sent = 0;
    };

    void serve() {
        for (XEvent event; event.reset(xcb_wait_for_event(client_.connection())), event;) {
            if (const auto* request = event_as<xcb_selection_request_event_t>(event, XCB_SELECTION_REQUEST)) {
                const xcb_atom_t property = request->property != XCB_NONE ? request->property : request->target;
                send_event(
                    client_, request->requestor,
                    xcb_selection_notify_event_t{.response_type = XCB_SELECTION_NOTIFY,
                                                 .time = request->time,
                                                 .requestor = request->requestor,
                                                 .selection = request->selection,
                                                 .target = request->target,
                                                 .property = answer(request->requestor, property, request->target)
                                                                 ? property
                                                                 : xcb_atom_t{XCB_NONE}});
            } else if (const auto* change = event_as<xcb_property_notify_event_t>(event, XCB_PROPERTY_NOTIFY)) {
                send_next_piece(*change);
            } else if (const auto* gone = event_as<xcb_destroy_notify_event_t>(event, XCB_DESTROY_NOTIFY)) {
                std::erase_if(transfers_,
                              [gone](const auto& transfer) { return transfer.first.first == gone->window; });
            } else if (event_as<xcb_client_message_event_t>(event, XCB_CLIENT_MESSAGE) != nullptr) {
                return;
            }
        }
    }

    template <class Items>
    void write(xcb_window_t window, xcb_atom_t property, xcb_atom_t type, const Items& items) const {
        xcb_change_property(client_.connection(), XCB_PROP_MODE_REPLACE, window, property, type, 8 * sizeof(items[0]),
                            static_cast<std::uint32_t>(items.size()), items.data());
        xcb_flush(client_.connection());
    }

    /// False for a form that we do not have.
    bool answer(xcb_window_t window, xcb_atom_t property, xcb_atom_t form) {
        if (form == forms_.front()) {
            write(window, property, XCB_ATOM_ATOM, forms_);
            return true;
        }
        if (std::find(forms_.begin(), forms_.end(), form) == forms_.end()) {
            return false;
        }
        const std::scoped_lock lock(mutex_);
        if (text_->size() <= clipboard_piece) {
            write(window, property, form, *text_);
            return true;
        }
        const std::uint32_t events = XCB_EVENT_MASK_PROPERTY_CHANGE | XCB_EVENT_MASK_STRUCTURE_NOTIFY;
        xcb_change_window_attributes(client_.connection(), window, XCB_CW_EVENT_MASK, &events);
        write(window, property, in_pieces_, std::array{static_cast<std::uint32_t>(text_->size())});
        transfers_[{window, property}] = {text_, form};
        return true;
    }

    void send_next_piece(const xcb_property_notify_event_t& change) {
        const auto found = transfers_.find({change.window, change.atom});
        if (found == transfers_.end() || change.state != XCB_PROPERTY_DELETE) {
            return;
        }
        Transfer& transfer = found->second;
        const std::string_view piece = std::string_view(*transfer.text).substr(transfer.sent, clipboard_piece);
        write(change.window, change.atom, transfer.form, piece);
        transfer.sent += piece.size();
        if (piece.empty()) {
            transfers_.erase(found);
        }
    }

    XClient client_;
    std::array<xcb_atom_t, 5> forms_{client_.atom("TARGETS"), client_.atom("UTF8_STRING"), client_.atom("STRING"),
                                     client_.atom("text/plain;charset=utf-8"), client_.atom("text/plain")};
    xcb_atom_t in_pieces_ = client_.atom("INCR");
    std::mutex mutex_; // for `text_`
    std::shared_ptr<const std::string> text_ = std::make_shared<const std::string>();
    std::map<std::pair<xcb_window_t, xcb_atom_t>, Transfer> transfers_;
    std::thread thread_; // last, so that it starts when the rest is made
};

} // namespace

std::unique_ptr<Clipboard> Clipboard::open() {
    XClient client;
    return client ? std::make_unique<X11Clipboard>(std::move(client)) : nullptr;
}

} // namespace fovscope::platform
