#include "platform/host.hpp"

#include "platform/desktop.hpp"
#include "platform/web/browser.hpp"
#include "support/problem.hpp"

#include <GLES3/gl3.h>

extern "C" void glGetBufferSubData(GLenum target, GLintptr offset, GLsizeiptr size, void* data); // WebGL has it

namespace fovscope::platform {
namespace {

/// Pixels on their way from the graphics process. Asking for them outright holds the page until all is drawn.
class Readback {
public:
    Readback(int width, int height, std::span<std::uint8_t> rgba) : rgba_(rgba) {
        glGenBuffers(1, &buffer_);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer_);
        glBufferData(GL_PIXEL_PACK_BUFFER, std::ssize(rgba), nullptr, GL_STREAM_READ);
        glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        fence_ = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
        glFlush();
    }
    Readback(const Readback&) = delete;
    Readback& operator=(const Readback&) = delete;
    ~Readback() {
        glDeleteSync(fence_);
        glDeleteBuffers(1, &buffer_);
    }

    void finish() {
        while (is_waiting()) {
            pause_task();
        }
        glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer_);
        glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, std::ssize(rgba_), rgba_.data());
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    }

private:
    [[nodiscard]] bool is_waiting() const {
        GLint status = GL_SIGNALED; // stays so if the context is lost
        glGetSynciv(fence_, GL_SYNC_STATUS, 1, nullptr, &status);
        return status == GL_UNSIGNALED;
    }

    std::span<std::uint8_t> rgba_;
    GLuint buffer_ = 0;
    GLsync fence_ = nullptr;
};

class Browser : public Host {
public:
    Browser()
        : Host({.runs_programs = false,
                .reaches_files = false,
                .keeps_data = !browser_is_embedded(),
                .owns_window = false,
                .has_own_picker = true,
                .has_own_about = true,
                .own_full_screen = true,
                .own_clipboard = true,
                .webgl = true,
                .browser_keys = true,
                .apple_keyboard = browser_is_on_mac()}) {}

    [[nodiscard]] std::string address() const override { return answer(browser_address()); }
    void choose_file() override { browser_choose_file(); }
    [[nodiscard]] bool stored_before_reload(const std::filesystem::path& file) const override {
        return browser_stored_before_reload(file.c_str());
    }
    [[nodiscard]] bool is_full_screen() const override { return browser_is_full_screen(); }
    void set_full_screen(bool wanted) override { browser_set_full_screen(wanted); }
    bool read_pixels_in_background(int width, int height, std::span<std::uint8_t> rgba) override {
        if (!can_pause_task()) {
            return false;
        }
        Readback readback(width, height, rgba);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        readback.finish();
        return true;
    }
    void show_about() override { browser_show_about(); }
};

class BrowserClipboard : public Clipboard {
public:
    void set(std::string text) override { browser_copy(text.data(), text.size()); }

    [[nodiscard]] std::string get(std::size_t max_bytes, const std::function<void()>& /*waiting*/) const override {
        if (!browser_has_paste()) {
            refuse("a browser hands over the clipboard only when the keys are pressed: use those that the menu shows");
        }
        const std::size_t length = browser_take_paste();
        if (length > max_bytes) {
            refuse("the clipboard's text is larger than the limit of {} MB", max_bytes >> 20);
        }
        return answer(length);
    }
};

} // namespace

Host& host() {
    static Browser browser;
    return browser;
}

std::optional<double> desktop_dpi() {
    return std::nullopt;
}

std::unique_ptr<Clipboard> Clipboard::open() {
    return std::make_unique<BrowserClipboard>();
}

} // namespace fovscope::platform
