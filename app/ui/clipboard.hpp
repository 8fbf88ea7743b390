// Copying and pasting maps, regions and results.
#pragma once

#include "platform/desktop.hpp"
#include "scene/regions.hpp"
#include "session/session.hpp"
#include "ui/model/tools.hpp"

namespace fovscope::ui {

/// What was last copied from the map. Its text alone does not say what each symbol blocks.
struct CopiedRegion {
    Region region;
    bool whole_map = false;
};

struct Clipboard {
    std::unique_ptr<platform::Clipboard> system; ///< null where SDL's clipboard will do
    std::optional<CopiedRegion> copied;

    /// Calls `read`, which may then call `text`. In a browser that may be later, once the user has allowed it.
    void when_readable(const std::function<void()>& read) const { system ? system->when_readable(read) : read(); }
    [[nodiscard]] std::string text() const;
    /// Throws Problem.
    void set_text(const std::string& text) const;
};

/// Copies the selection, or the whole map if there is none.
void copy_map(Session& session, const Tools& tools, Clipboard& clipboard);
void copy_result(Session& session, const Clipboard& clipboard);

/// A region that was copied is put on the map, and any other text is opened.
void paste_text(Session& session, Tools& tools, const Clipboard& clipboard, std::string text);
void paste(Session& session, Tools& tools, const Clipboard& clipboard);
/// Takes the clipboard for a result, whatever else it could be.
void paste_result(Session& session, const Clipboard& clipboard);

} // namespace fovscope::ui
