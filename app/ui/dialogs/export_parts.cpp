#include "ui/dialogs/export_parts.hpp"

#include "session/files/saving.hpp"
#include "support/text.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

/// Stays until the export ends, one way or another.
class ExportProgress : public Dialog {
public:
    explicit ExportProgress(Exporter& exporter) : Dialog("Exporting", 420), exporter_(exporter) {}

private:
    void draw(DialogKey key) override {
        progress_bar(exporter_.writing().progress(), room_across());
        if (buttons({"Cancel"}, key == DialogKey::cancel ? key : DialogKey::none)) {
            exporter_.writing().cancel();
        }
        if (!exporter_.busy()) {
            close();
        }
    }

    Exporter& exporter_;
};

} // namespace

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

void run_export(ExportParts parts, const std::filesystem::path& suggested,
                std::function<ExportTo(const std::filesystem::path&)> export_to) {
    const std::string ending = suggested.extension().string();
    const auto chosen = [parts, ending, plan_for = std::move(export_to)](std::filesystem::path path) {
        if (lowered(path.extension().string()) != ending) {
            path += ending;
        }
        const ExportTo plan = plan_for(path);
        confirm_overwrite(parts.session, plan.files, [parts, start = plan.start] {
            start();
            parts.dialogs.open(std::make_unique<ExportProgress>(parts.exporter));
        });
    };
    parts.dialogs.open(save_dialog("Export as", suggested, ending, chosen));
}

} // namespace fovscope::ui
