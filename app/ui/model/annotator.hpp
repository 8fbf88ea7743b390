#pragma once

#include "figures/annotations.hpp"
#include "session/editor.hpp"

namespace fovscope::ui {

/// Where the pointer is, on one of the panes.
struct Pointing {
    AnnotatedPane pane;
    bool with_texts = true;
    Point pixel{0};
};

/// The Note tool: draws, moves, rewrites and removes the document's annotations.
class Annotator {
public:
    explicit Annotator(Editor& editor) : editor_(editor) {}

    Annotation::Kind kind = Annotation::Kind::text; ///< what is drawn next

    /// A press, the moves that follow it, and its end.
    void begin(const Pointing& at);
    void follow(const Pointing& at);
    void end();

    void remove_at(const Pointing& at);

    /// The one that was clicked or moved last, for as long as nothing else changes it.
    [[nodiscard]] std::optional<std::size_t> chosen() const;
    void remove_chosen();

    /// Also ends the writing of a text.
    void let_go();

    /// The text that is being typed. It is in the document whenever it is not blank.
    [[nodiscard]] const Annotation* writing() const { return writing_ && chosen_ ? &*chosen_ : nullptr; }
    void write(std::string text);

    /// Whether there is no room for another of the kind in hand.
    [[nodiscard]] bool full() const;

    /// The handles of the chosen one.
    void draw(Drawing& drawing) const;

    /// What a press there would do to what is there already, if anything.
    [[nodiscard]] std::string status(const Pointing& at) const;

private:
    enum class Grip : std::uint8_t { nothing, body, from, to, fresh };

    [[nodiscard]] const Annotations& all() const { return std::as_const(editor_).view_state().annotations; }
    [[nodiscard]] std::optional<Grip> handle_at(const Pointing& at) const;
    [[nodiscard]] bool picks_up(std::size_t index, const Pointing& at) const;
    void put(Annotation annotation);
    void click();

    Editor& editor_;
    std::optional<Annotation> chosen_; // by value, so that undo cannot leave another in its place
    bool writing_ = false;
    Grip grip_ = Grip::nothing;
    bool dragged_ = false;
    Pointing pressed_;
    std::optional<Annotation> under_; // at the press
    Annotation held_;                 // as it was then
};

} // namespace fovscope::ui
