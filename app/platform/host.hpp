// What the program runs in: a desktop, a browser's tab, or a figure in someone else's page. Callers ask what the host
// can do, and never which one it is.
#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>

namespace fovscope::platform {

/// The defaults are a desktop's.
struct Capabilities {
    bool runs_programs = true;
    bool reaches_files = true;    ///< if not, an opened file is a copy, and saving downloads
    bool keeps_data = true;       ///< settings and unsaved work are there at the next start
    bool owns_window = true;      ///< the program sets the window's least size and its pace, and may close it
    bool has_own_picker = false;  ///< `Host::choose_file` takes the place of the program's dialog
    bool has_own_about = false;   ///< `Host::show_about` has something to show
    bool own_full_screen = false; ///< the host switches to full screen, where otherwise SDL does
    bool own_clipboard = false;   ///< SDL's clipboard is not the system's, even for short text
    bool webgl = false;           ///< drawing is by WebGL 2, in one context, rather than by OpenGL 3.3
    bool browser_keys = false;    ///< the shortcuts that browsers keep for themselves never arrive
    bool apple_keyboard = false;  ///< Cmd does what Ctrl does elsewhere
};

/// The base class is a desktop, which leaves all of these services to the program and SDL.
class Host {
public:
    explicit Host(Capabilities capabilities) : capabilities_(capabilities) {}
    Host(const Host&) = delete;
    Host& operator=(const Host&) = delete;
    virtual ~Host() = default;

    [[nodiscard]] const Capabilities& capabilities() const { return capabilities_; }

    /// The address that the program is served from, with no `#` part and no `embed`. Empty if it has none.
    [[nodiscard]] virtual std::string address() const { return {}; }

    /// Whether this same window stored that file, before the host reloaded it.
    [[nodiscard]] virtual bool stored_before_reload(const std::filesystem::path& /*file*/) const { return false; }

    /// What to call a file in a message: the name that its user knows it by.
    [[nodiscard]] virtual std::string shown_name(const std::filesystem::path& file) const { return file.string(); }

    /// Where the file is that a file in `folder` refers to as `name`. It need not exist.
    [[nodiscard]] virtual std::filesystem::path locate(const std::filesystem::path& folder,
                                                       const std::string& name) const {
        return folder / name;
    }

    /// Shows the host's picker. What is chosen arrives as a dropped file does.
    virtual void choose_file() {}

    /// Says where to get the desktop program, and gives the licences.
    virtual void show_about() {}

    [[nodiscard]] virtual bool is_full_screen() const { return false; }
    virtual void set_full_screen(bool /*wanted*/) {}

    /// Replaces the OpenGL context if the host has taken it away, and returns a number that changes whenever it is
    /// replaced. OpenGL objects that were made under another number are gone, and must be made again.
    virtual unsigned renew_context() { return 0; }

    /// Reads RGBA pixels as glReadPixels does, but lets the window go on meanwhile, and leaves no framebuffer bound.
    /// Returns false, having done nothing, where the caller should use glReadPixels.
    virtual bool read_pixels_in_background(int /*width*/, int /*height*/, std::span<std::uint8_t> /*rgba*/) {
        return false;
    }

private:
    Capabilities capabilities_;
};

Host& host();

inline const Capabilities& capabilities() {
    return host().capabilities();
}

} // namespace fovscope::platform
