#include "platform/host.hpp"

#include "platform/desktop.hpp"
#include "platform/web/browser.hpp"
#include "support/problem.hpp"

#include <GLES3/gl3.h>

#include <utility>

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
    [[nodiscard]] std::string shown_name(const std::filesystem::path& file) const override {
        return file.filename().string();
    }
    [[nodiscard]] std::filesystem::path locate(const std::filesystem::path& folder,
                                               const std::string& name) const override {
        return answer(browser_locate(folder.c_str(), name.c_str()));
    }
    unsigned renew_context() override { return browser_renew_context(); }
    void choose_file() override { browser_choose_file(); }
    [[nodiscard]] bool stored_before_reload(const std::filesystem::path& file) const override {
        return browser_stored_before_reload(file.c_str());
    }
    [[nodiscard]] bool is_full_screen() const override { return browser_is_full_screen(); }
    void set_full_screen(bool wanted) override { browser_set_full_screen(wanted); }
    bool read_pixels_in_background(int width, int height, std::span<std::uint8_t> rgba) override {
        const bool in_background = can_pause_task();
        if (in_background) {
            Readback readback(width, height, rgba);
            glBindFramebuffer(GL_FRAMEBUFFER, 0);
            readback.finish();
        }
        renew_context();
        if (!browser_has_context()) { // a lost context reads as blank, and reports no error
            refuse("the browser has taken back its graphics from this page");
        }
        return in_background;
    }
    void show_about() override { browser_show_about(); }
};

std::function<void()> waiting_paste;

class BrowserClipboard : public Clipboard {
public:
    void set(std::string text) override { browser_copy(text.data(), text.size()); }

    void when_readable(const std::function<void()>& read) override {
        if (browser_has_paste()) {
            read();
        } else {
            waiting_paste = read;
            browser_read_clipboard();
        }
    }

    [[nodiscard]] std::string get(std::size_t max_bytes, const std::function<void()>& /*waiting*/) const override {
        const std::size_t length = browser_pasted_text();
        if (length > max_bytes) {
            refuse("the clipboard's text is larger than the limit of {} MB", max_bytes >> 20);
        }
        return answer(length);
    }
};

} // namespace

void finish_paste() {
    if (const auto read = std::exchange(waiting_paste, nullptr)) {
        read();
    }
}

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
