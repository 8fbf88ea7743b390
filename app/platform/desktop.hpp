// What the window needs from the desktop and SDL does not give.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace fovscope::platform {

enum class Host : std::uint8_t {
    desktop,
    page,  ///< a browser's tab, which keeps some keys for itself and can run no other program
    embed, ///< a figure in someone else's page, asked for by `embed` in the address
};

Host host();

/// Whether the keyboard is Apple's, on which Cmd does what Ctrl does elsewhere.
bool on_mac();

/// The address of the whole program's page, with no `#` part and no `embed`. Empty on the desktop.
std::string page_address();

class Page;

/// Null on the desktop.
Page* page();

/// The dots per inch that the user has chosen, if any.
std::optional<double> desktop_dpi();

/// A clipboard for text of any length. Under X11, SDL's cannot pass a large map in either direction.
class Clipboard {
public:
    /// Null if the display cannot be reached.
    static std::unique_ptr<Clipboard> open();

    Clipboard() = default;
    Clipboard(const Clipboard&) = delete;
    Clipboard& operator=(const Clipboard&) = delete;
    virtual ~Clipboard() = default;

    virtual void set(std::string text) = 0;

    /// Empty if it holds no text. Calls `waiting` while the owner is yet to answer. Throws Problem if the owner falls
    /// silent, or the text is longer than `max_bytes`.
    [[nodiscard]] virtual std::string get(std::size_t max_bytes, const std::function<void()>& waiting) const = 0;
};

} // namespace fovscope::platform
