#pragma once

#include "session/front.hpp"

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace fovscope::ui {

/// Enter and Esc, which the window takes from SDL so that no tap is too short.
enum class DialogKey : std::uint8_t { none, accept, cancel };

class Dialog {
public:
    /// `width` is in design pixels.
    Dialog(std::string title, float width) : title_(std::move(title)), width_(width) {}
    Dialog(const Dialog&) = delete;
    Dialog& operator=(const Dialog&) = delete;
    virtual ~Dialog() = default;

    [[nodiscard]] const std::string& title() const { return title_; }

    /// What it says, if that is one piece of text.
    [[nodiscard]] virtual std::string text() const { return {}; }

protected:
    virtual void draw(DialogKey key) = 0;

    /// `then` runs once the dialog is gone.
    void close(std::function<void()> then = {}) {
        closed_ = true;
        then_ = std::move(then);
    }

    /// Buttons at the bottom right. Enter is the first, if it is enabled, and Esc the last. Returns the one chosen.
    static std::optional<std::size_t> buttons(const std::vector<std::string>& labels, DialogKey key,
                                              bool first_enabled = true);

private:
    friend class Dialogs;

    std::string title_;
    float width_;
    bool closed_ = false;
    std::function<void()> then_;
};

/// A stack of dialogs, of which the top one is shown and has all the input.
class Dialogs {
public:
    void open(std::unique_ptr<Dialog> dialog) { stack_.push_back(std::move(dialog)); }

    [[nodiscard]] bool empty() const { return stack_.empty(); }
    [[nodiscard]] std::string top_title() const { return empty() ? "" : stack_.back()->title(); }
    [[nodiscard]] std::string top_text() const { return empty() ? "" : stack_.back()->text(); }

    void press(DialogKey key) { key_ = key; }
    /// `front` complains if a dialog's answer throws.
    void draw(Front& front);

private:
    std::vector<std::unique_ptr<Dialog>> stack_;
    DialogKey key_ = DialogKey::none;
};

} // namespace fovscope::ui
