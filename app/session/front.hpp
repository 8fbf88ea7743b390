// What a session needs from whoever shows it. The window implements this, and so does a scripted user in the tests.
#pragma once

#include "session/document_info.hpp"
#include "support/plane.hpp"

#include <functional>
#include <string>
#include <vector>

namespace fovscope {

using Action = std::function<void()>;
using PathAction = std::function<void(const std::filesystem::path&)>;

struct Answer {
    std::string label;
    Action action{};
};

enum class Tab : std::uint8_t { steps, why, events, compare, checks };

class Front {
public:
    Front() = default;
    Front(const Front&) = delete;
    Front& operator=(const Front&) = delete;
    virtual ~Front() = default;

    /// Shows a notice for a few seconds.
    virtual void tell(std::string text) = 0;
    /// Returns at once, and the chosen answer's action runs later. Enter gives the first answer, and Esc the last.
    virtual void ask(std::string title, std::string question, std::vector<Answer> answers) = 0;
    /// A name that is typed with no ending gets `ending`.
    virtual void ask_where_to_save(std::string title, const std::filesystem::path& suggested, std::string ending,
                                   PathAction chosen) = 0;
    /// Lets the user choose how a map is read, and then calls `open_imported`.
    virtual void ask_how_to_import(ImportSource source) = 0;
    /// Lets the user finish the question on the chosen page of the draft.
    virtual void edit_draft_question() = 0;
    virtual void show_tab(Tab tab) = 0;

    /// Whether a stroke or a dialog is under way. What background work has finished waits for that to end.
    [[nodiscard]] virtual bool user_is_busy() const = 0;
    /// The part of the map that the user has zoomed in on, or nothing if all of it is in view.
    [[nodiscard]] virtual std::optional<Rect> area_in_view() const = 0;

    /// Called before another document is shown, so that a stroke ends on the document where it began.
    virtual void end_gesture() = 0;
    /// Another document is in the editor. `area` is the part to fit, if not the whole map.
    virtual void show_document(std::optional<Rect> area) = 0;
    /// The zoom, the tool and the tab are set aside with a document, and come back with it. These calls nest.
    virtual void set_view_aside() = 0;
    virtual void bring_view_back() = 0;

    /// Shows an error until the user has read it.
    void complain(std::string title, const std::string& cause);
    /// Runs an action of the user's, and complains if it throws.
    void attempt(std::string_view what, const Action& action);
};

} // namespace fovscope
