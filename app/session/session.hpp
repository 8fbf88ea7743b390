// The one owner of the user's work. It knows no widget: the window shows it, and implements Front.
//
// The user's own document is always there. A page of the lesson that is being made can lie over it, and a lesson that
// is being studied over both. The editor holds the topmost, and the others wait with their undo histories.
//
// These always hold, and tests/session/model_test.cpp checks them on random sequences of actions:
//  1. Work that was neither saved nor knowingly discarded can be had back, and the title's * says whether there is any.
//  2. Undo never leads to a document that the user did not open or make.
//  3. A save holds what is on the screen, and destroys nothing without asking.
//  4. Whatever is shown was computed from the present scene, or says that it is out of date.
#pragma once

#include "compare/pasted_result.hpp"
#include "drawing/theme.hpp"
#include "session/autosaver.hpp"
#include "session/findings.hpp"
#include "session/front.hpp"
#include "session/hunter.hpp"
#include "session/lessons/lesson_maker.hpp"
#include "session/lessons/study.hpp"
#include "session/playback.hpp"
#include "storage/settings.hpp"

namespace fovscope {

struct Folders {
    std::filesystem::path config;
    std::filesystem::path data;
    std::filesystem::path working; ///< where dialogs start and quick pictures go
};

/// A document that is about to become the user's own.
struct Opening {
    Document document;
    DocumentFile file{};
    bool saved = true;     ///< false if it exists nowhere else, as for a pasted map
    bool undoable = false; ///< undo brings back the document that it replaces
    std::optional<Rect> area{};
    std::vector<std::string> notes{};
    std::optional<ImportSource> imported{};
    std::string link{};
};

/// The scene that the window opens on when it is given none.
Opening welcome();

/// The values that a rule goes back to when it is switched on again.
struct RememberedRules {
    double radius = 10;
    fov::Arc cone{315, 45};
};

/// A file or a pasted text that is being read in the background.
struct PendingImport {
    struct Reading {
        Imported imported;
        DocumentFile file;
    };
    std::optional<ImportSource> source;
    Job<Reading> job;
};

/// New walls that are being generated in the background.
struct PendingWalls {
    std::uint64_t seed = 0;
    Job<Map> job;
};

/// The result that was pasted last, and how it was read.
struct LastPaste {
    std::string text;
    ReadingRemarks remarks;
    CellSet result;
    bool swapped = false; ///< the user has swapped seen and hidden
};

class Session {
public:
    /// Does not call the front, which may still be under construction. `start` in files/startup.hpp does the rest.
    Session(Front& shown_by, Folders where);

    Front& front;
    const Folders folders;
    Settings settings;
    Editor editor;
    Playback playback;
    Findings findings{editor};
    Hunter hunter;
    RememberedRules remembered;
    std::string last_link; ///< what Reset goes back to in an embedded figure
    PendingImport importing;
    PendingWalls generating;
    std::optional<LastPaste> last_paste; ///< see `shown_paste` in opening.hpp
    std::optional<LessonMaker> maker;    ///< the lesson that is being made, if any

    // The user's own document.

    [[nodiscard]] Work own() const;
    [[nodiscard]] bool shows_own() const { return aside_.empty(); }
    /// Closes what lies over the user's document, and replaces it. It does not ask: see `guard_unsaved` for that.
    void open(Opening opening);
    void undo() { move_in_history(&Editor::undo); }
    void redo() { move_in_history(&Editor::redo); }
    /// That file is being overwritten, so whatever was saved in it no longer is.
    void file_replaced(const std::filesystem::path& path);

    // A page of the draft.

    [[nodiscard]] std::optional<Work> draft_page() const;
    /// Closes any lesson, and shows the page in place of any other. It does not ask.
    void open_draft_page(Document page, std::optional<Rect> area);
    void close_draft_page();

    // A lesson.

    /// Null while none is open.
    [[nodiscard]] const Study* lesson() const { return lesson_ ? &*lesson_ : nullptr; }
    Study* lesson() { return lesson_ ? &*lesson_ : nullptr; }
    /// Whether a lesson's question is open, so that nothing may give its answer away.
    [[nodiscard]] bool lesson_is_asking() const { return lesson_ && lesson_->open_question() != nullptr; }
    void open_lesson(const lessons::Bookmark& place);
    /// These two need an open lesson. With no reply, the answer is shown.
    void turn_to_page(std::size_t page);
    void answer_question(const std::optional<lessons::Reply>& reply);
    void close_lesson();

    // The whole.

    [[nodiscard]] bool has_unsaved_work() const;
    [[nodiscard]] std::string title() const;
    [[nodiscard]] const Theme& theme() const;
    void store_settings();
    void add_recent_file(const std::filesystem::path& path);

    /// Takes in what background work has finished, plays on, and autosaves.
    void update(Clock::time_point now = Clock::now());
    /// When `update` will have something to do without any input.
    [[nodiscard]] std::optional<Clock::time_point> next_due() const;

    /// Autosaves now, and waits for it. Returns false if there is unsaved work that could not be stored.
    bool autosave_now();
    /// The same for a page that is about to be reloaded: all that it shows is kept, saved or not. `address` is the
    /// link in its address bar.
    bool prepare_for_reload(std::string address);
    /// The user is leaving, and has saved or chosen not to.
    void discard_autosave() { autosaver_.discard(); }

private:
    void move_in_history(void (Editor::*move)());
    void show(std::optional<Rect> area);
    void set_aside();
    void bring_back();
    void show_lesson_page(const lessons::Bookmark& place);
    void tick_lesson_if_finished();

    std::vector<Editor::Contents> aside_; // the user's own first
    bool draft_page_open_ = false;
    std::optional<Study> lesson_;
    std::vector<std::weak_ptr<DocumentInfo>> documents_; // every one of the user's that undo can still reach
    Autosaver autosaver_;
};

/// Shows notes from a reader of files as one notice.
void tell_notes(Front& front, const std::vector<std::string>& notes, std::string_view advice = {});

} // namespace fovscope
