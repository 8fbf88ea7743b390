#pragma once

#include "platform/desktop.hpp"

#include <filesystem>
#include <span>

namespace fovscope::platform {

/// The web page that the program runs in, for what a browser does in its own way. `page()` gives it.
class Page {
public:
    Page() = default;
    Page(const Page&) = delete;
    Page& operator=(const Page&) = delete;
    virtual ~Page() = default;

    /// Shows the browser's picker. What is chosen arrives as a dropped file does.
    virtual void choose_file() = 0;

    /// Whether this same tab stored that file, before it was reloaded.
    [[nodiscard]] virtual bool stored_before_reload(const std::filesystem::path& file) const = 0;

    [[nodiscard]] virtual bool is_full_screen() const = 0;
    virtual void set_full_screen(bool wanted) = 0;

    /// As glReadPixels, for RGBA. A background task lets the page go on meanwhile, and leaves no framebuffer bound.
    virtual void read_pixels(int width, int height, std::span<std::uint8_t> rgba) = 0;

    /// Says where to get the desktop program, and gives the licences.
    virtual void show_about() = 0;
};

} // namespace fovscope::platform
