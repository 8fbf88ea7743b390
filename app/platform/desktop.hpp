// What the window needs from the desktop and SDL does not give.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace fovscope::platform {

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

    /// Calls `read`, which may then call `get`. A browser does so later, and only if the user lets it.
    virtual void when_readable(const std::function<void()>& read) { read(); }

    /// Empty if it holds no text. Calls `waiting` while the owner is yet to answer. Throws Problem if the owner falls
    /// silent, or the text is longer than `max_bytes`.
    [[nodiscard]] virtual std::string get(std::size_t max_bytes, const std::function<void()>& waiting) const = 0;
};

} // namespace fovscope::platform
