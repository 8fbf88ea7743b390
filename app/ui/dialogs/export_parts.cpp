#include "ui/dialogs/export_parts.hpp"

#include "support/text.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

class ExportProgress : public Dialog {
public:
    ExportProgress() : Dialog("Exporting", 420) {}

private:
    void draw(App& app, DialogKey key) override {
        progress_bar(app.exporter.writing().progress(), room_across());
        if (buttons({"Cancel"}, key == DialogKey::cancel ? key : DialogKey::none)) {
            app.exporter.writing().cancel();
        }
        if (!app.exporter.busy()) {
            close();
        }
    }
};

} // namespace

std::unique_ptr<Dialog> export_progress_dialog() {
    return std::make_unique<ExportProgress>();
}

void draw_theme_choice(const Theme*& theme) {
    std::vector<std::string_view> names;
    for (const Theme& each : themes()) {
        names.push_back(each.title);
    }
    field_name("Theme", export_name_room);
    if (const auto chosen = segmented(names, static_cast<std::size_t>(theme - themes().data()))) {
        theme = &themes()[*chosen];
    }
}

void choose_export_file(App& app, const std::filesystem::path& suggested,
                        std::function<void(const std::filesystem::path&)> chosen) {
    const std::string ending = suggested.extension().string();
    app.dialogs.open(
        save_dialog("Export as", suggested, ending, [ending, then = std::move(chosen)](std::filesystem::path path) {
            if (lowered(path.extension().string()) != ending) {
                path += ending;
            }
            then(path);
        }));
}

} // namespace fovscope::ui
