#include "platform/host.hpp"
#include "platform/platform.hpp"
#include "support/text.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>

namespace fovscope::ui {
namespace {

namespace fs = std::filesystem;

struct FolderEntry {
    std::string name;
    bool is_folder = false;
    std::uintmax_t size = 0;
};

std::string size_text(std::uintmax_t bytes) {
    const auto in = [bytes](std::uintmax_t unit) { return static_cast<std::size_t>(bytes / unit); };
    if (bytes < 10'000) {
        return counted(in(1), "byte");
    }
    return bytes < 10'000'000 ? grouped(in(1000)) + " kB" : grouped(in(1'000'000)) + " MB";
}

class FileDialog : public Dialog {
public:
    /// With an ending it is a dialog for saving, and without one for opening.
    FileDialog(std::string title, const fs::path& folder, std::string name, std::string ending, PathAction chosen)
        : Dialog(std::move(title), 640), name_(std::move(name)), ending_(std::move(ending)),
          chosen_(std::move(chosen)) {
        enter(folder.empty() ? "." : folder);
    }

private:
    [[nodiscard]] bool saving() const { return !ending_.empty(); }

    void enter(const fs::path& folder) {
        std::error_code error;
        folder_ = fs::absolute(folder, error);
        if (fs::path plain = fs::weakly_canonical(folder_, error); !error) { // it fails on a Windows share
            folder_ = std::move(plain);
        }
        entries_.clear();
        for (fs::directory_iterator at(folder_, error); !error && at != fs::directory_iterator(); at.increment(error)) {
            std::error_code unknown;
            if (std::string name = at->path().filename().string(); !name.starts_with('.')) {
                entries_.push_back({std::move(name), at->is_directory(unknown),
                                    at->is_regular_file(unknown) ? at->file_size(unknown) : 0});
            }
        }
        trouble_ = error ? fmt::format("Cannot list {}: {}.", folder_.string(), error.message()) : "";
        std::sort(entries_.begin(), entries_.end(), [](const FolderEntry& a, const FolderEntry& b) {
            return std::pair(!a.is_folder, lowered(a.name)) < std::pair(!b.is_folder, lowered(b.name));
        });
        focus_name_ = true;
    }

    void accept() {
        fs::path path = name_.starts_with("~/") || name_ == "~"
                            ? platform::home_folder() / name_.substr(std::min<std::size_t>(2, name_.size()))
                            : folder_ / name_;
        std::error_code ignored;
        if (fs::is_directory(path, ignored)) {
            name_ = suggested_name_;
            enter(path);
            return;
        }
        if (saving() && !path.has_extension()) {
            path += ending_;
        }
        if (saving() ? !fs::is_directory(path.parent_path(), ignored) : !fs::exists(path, ignored)) {
            trouble_ =
                saving() ? "There is no folder " + path.parent_path().string() : "There is no file " + path.string();
            focus_name_ = true;
            return;
        }
        close([chosen = chosen_, path] { chosen(path); });
    }

    void draw_entries() {
        std::optional<FolderEntry> clicked;
        bool twice = false;
        begin_region("entries", {0, px(320)});
        ImGuiListClipper clipper;
        clipper.Begin(static_cast<int>(entries_.size()), row_height());
        while (clipper.Step()) {
            for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index) {
                const FolderEntry& entry = entries_[static_cast<std::size_t>(index)];
                const bool pressed = list_row(entry.name + (entry.is_folder ? "/" : ""), entry.name == name_,
                                              entry.is_folder ? "folder" : size_text(entry.size));
                const bool doubled =
                    !entry.is_folder && entry.name == name_ && ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(0);
                if (pressed || doubled) {
                    clicked = entry;
                    twice = doubled;
                }
            }
        }
        if (clicked && clicked->is_folder) {
            ImGui::SetScrollY(0);
        }
        ImGui::EndChild();
        if (clicked && clicked->is_folder) {
            enter(folder_ / clicked->name);
        } else if (clicked) {
            name_ = clicked->name;
            twice ? accept() : void();
        }
    }

    void draw(DialogKey key) override {
        if (button("Up")) {
            enter(folder_.parent_path());
        }
        ImGui::SameLine();
        if (button("Home")) {
            enter(platform::home_folder());
        }
        for (const fs::path& drive : drives_) {
            ImGui::SameLine();
            if (button(drive.root_name().string())) {
                enter(drive);
            }
        }
        ImGui::SameLine(0, px(12));
        field_name(shortened(folder_.string(), room_across()), 1);
        ImGui::NewLine();
        ImGui::Separator();
        draw_entries();
        ImGui::Separator();
        field_name("Name", 52);
        if (std::exchange(focus_name_, false) || ImGui::IsWindowAppearing()) {
            focus_next_item();
        }
        text_field("Name", name_, "a file's name, or a whole path", 0);
        paragraph(trouble_.empty() && !saving()
                      ? "Scenes, lessons, traces, text, CSV, JSON, Moving AI, Tiled, REXPaint and PNG."
                      : trouble_,
                  trouble_.empty() ? ColourRole::dim_text : ColourRole::loss, Face::fine);
        if (const auto chosen = buttons({saving() ? "Save" : "Open", "Cancel"}, key, !name_.empty())) {
            *chosen == 0 ? accept() : close();
        }
    }

    fs::path folder_;
    std::string name_;
    std::string suggested_name_ = name_;
    std::string ending_;
    PathAction chosen_;
    std::vector<fs::path> drives_ = platform::drives();
    std::vector<FolderEntry> entries_;
    std::string trouble_;
    bool focus_name_ = true;
};

/// In a page only the name is ours to choose: the browser picks the folder.
class DownloadDialog : public Dialog {
public:
    DownloadDialog(std::string title, const fs::path& suggested, std::string ending, PathAction chosen)
        : Dialog(std::move(title), 440), folder_(suggested.parent_path()), name_(suggested.filename().string()),
          ending_(std::move(ending)), chosen_(std::move(chosen)) {}

private:
    void draw(DialogKey key) override {
        field_name("Name", 52);
        if (ImGui::IsWindowAppearing()) {
            focus_next_item();
        }
        text_field("Name", name_, "a file's name", 0);
        paragraph("It goes to the browser's downloads.", ColourRole::dim_text, Face::fine);
        std::string name(trimmed(name_));
        std::ranges::replace(name, '/', '-');
        if (const auto pressed = buttons({"Download", "Cancel"}, key, !name.empty()); pressed == 0U) {
            name += fs::path(name).has_extension() ? "" : ending_;
            close([chosen = chosen_, path = folder_ / name] { chosen(path); });
        } else if (pressed) {
            close();
        }
    }

    fs::path folder_;
    std::string name_;
    std::string ending_;
    PathAction chosen_;
};

} // namespace

std::unique_ptr<Dialog> open_dialog(const fs::path& folder, PathAction chosen) {
    return std::make_unique<FileDialog>("Open", folder, "", "", std::move(chosen));
}

std::unique_ptr<Dialog> save_dialog(std::string title, const fs::path& suggested, std::string ending,
                                    PathAction chosen) {
    if (!platform::capabilities().reaches_files) {
        return std::make_unique<DownloadDialog>(std::move(title), suggested, std::move(ending), std::move(chosen));
    }
    return std::make_unique<FileDialog>(std::move(title), suggested.parent_path(), suggested.filename().string(),
                                        std::move(ending), std::move(chosen));
}

} // namespace fovscope::ui
