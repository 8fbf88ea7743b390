#include "platform/page.hpp"

#include "platform/web/browser.hpp"
#include "support/problem.hpp"

namespace fovscope::platform {
namespace {

class BrowserPage : public Page {
public:
    void choose_file() override { browser_choose_file(); }
    [[nodiscard]] bool stored_before_reload(const std::filesystem::path& file) const override {
        return browser_stored_before_reload(file.c_str());
    }
    [[nodiscard]] bool is_full_screen() const override { return browser_is_full_screen(); }
    void set_full_screen(bool wanted) override { browser_set_full_screen(wanted); }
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

Host host() {
    static const Host kind = browser_is_embedded() ? Host::embed : Host::page;
    return kind;
}

bool on_mac() {
    static const bool mac = browser_is_on_mac();
    return mac;
}

std::string page_address() {
    return answer(browser_address());
}

Page* page() {
    static BrowserPage only;
    return &only;
}

std::optional<double> desktop_dpi() {
    return std::nullopt;
}

std::unique_ptr<Clipboard> Clipboard::open() {
    return std::make_unique<BrowserClipboard>();
}

} // namespace fovscope::platform
