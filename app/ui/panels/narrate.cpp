#include "ui/panels/narrate.hpp"

namespace fovscope::ui {

void narrate(App& app, std::string_view text, Ink ink, Face face, float width) {
    if (const auto cell = sentence(text, box_of(app.bench.scene().grid), ink, face, width)) {
        app.view.mention(*cell);
    }
}

} // namespace fovscope::ui
