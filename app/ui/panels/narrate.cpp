#include "ui/panels/narrate.hpp"

namespace fovscope::ui {

void narrate(App& app, std::string_view text, ColourRole role, Face face, float width) {
    if (const auto cell = sentence(text, box_of(app.editor.scene().map), role, face, width)) {
        app.view.mention(*cell);
    }
}

} // namespace fovscope::ui
