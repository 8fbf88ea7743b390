#include "session/actions.hpp"
#include "session/files/opening.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/edit_actions.hpp"
#include "ui/toolkit/thumbnail.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

void size_fields(int& width, int& height) {
    field_name("Size", 64);
    integer_field("Width", width, 1, max_map_side, px(70));
    ImGui::SameLine();
    field_name("×", 15);
    integer_field("Height", height, 1, max_map_side, px(70));
    ImGui::SameLine();
    field_name(fmt::format("cells, up to {} each way", max_map_side), 1);
    ImGui::NewLine();
}

class NewMapDialog : public Dialog {
public:
    explicit NewMapDialog(Session& session)
        : Dialog("New map", 560), session_(session),
          recipe_{Terrain::empty, session_.editor.scene().map.width(), session_.editor.scene().map.height()} {}

private:
    struct Recipe {
        Terrain terrain;
        int width;
        int height;
        int seed = 1;

        friend bool operator==(const Recipe&, const Recipe&) = default;
    };

    static Scene made_from(const Recipe& recipe, const Progress& /*progress*/) {
        Scene scene{generate(recipe.terrain, recipe.width, recipe.height, static_cast<std::uint64_t>(recipe.seed))};
        scene.query.origin = default_origin(scene.map);
        return scene;
    }

    void draw(DialogKey key) override {
        field_name("Walls", 64);
        choose(std::array<std::string_view, 4>{"Empty", "Rooms", "Cave", "Pillars"}, recipe_.terrain);
        size_fields(recipe_.width, recipe_.height);
        {
            const EnabledIf seeded(recipe_.terrain != Terrain::empty);
            field_name("Seed", 64);
            integer_field("Seed", recipe_.seed, 0, 999'999'999, px(100));
            ImGui::SameLine();
            recipe_.seed += button("Next seed") ? 1 : 0;
        }
        const auto scene = scene_.get(recipe_, made_from, Clock::now() + std::chrono::milliseconds(10));
        if (scene && scene != shown_) {
            preview_.show(*(shown_ = scene), session_.theme());
        }
        preview_.draw({room_across(), std::clamp(ImGui::GetIO().DisplaySize.y - px(230), px(100), px(300))});
        if (const auto chosen = buttons({"Create", "Cancel"}, key, scene != nullptr)) {
            *chosen == 0 ? close([&session = session_, scene] { open_new_map(session, scene->map); }) : close();
        }
    }

    Session& session_;
    Recipe recipe_;
    Cached<Recipe, Scene> scene_;
    std::shared_ptr<const Scene> shown_;
    Thumbnail preview_;
};

class ResizeDialog : public Dialog {
public:
    ResizeDialog(Session& session, Tools& tools)
        : Dialog("Resize the map", 480), session_(session), tools_(tools), width_(session_.editor.scene().map.width()),
          height_(session_.editor.scene().map.height()) {}

private:
    void draw(DialogKey key) override {
        size_fields(width_, height_);
        field_name("Across", 64);
        choose(std::array<std::string_view, 3>{"Keep the left", "Keep the centre", "Keep the right"}, across_);
        field_name("Down", 64);
        choose(std::array<std::string_view, 3>{"Keep the top", "Keep the middle", "Keep the bottom"}, down_);
        const Cell size{width_, height_};
        const Cell lost = session_.editor.scene().map.size() - size;
        const Cell first{lost.x * static_cast<int>(across_) / 2, lost.y * static_cast<int>(down_) / 2};
        if (const CellBox box{first, first + size - Cell{1, 1}}; std::exchange(box_, box) != box) {
            cut_off_ = cut_off_sentence(session_.editor.document(), box);
        }
        paragraph(cut_off_.empty() ? "Nothing is cut off." : cut_off_,
                  cut_off_.empty() ? ColourRole::dim_text : ColourRole::loss, Face::fine);
        if (const auto chosen = buttons({"Resize", "Cancel"}, key)) {
            if (*chosen == 0) {
                reframe(session_, tools_, *box_);
            }
            close();
        }
    }

    enum class Kept : std::uint8_t { start, middle, end };

    Session& session_;
    Tools& tools_;
    int width_;
    int height_;
    Kept across_ = Kept::start;
    Kept down_ = Kept::start;
    std::optional<CellBox> box_;
    std::string cut_off_; // for that box; it takes a pass over the map to find
};

} // namespace

std::unique_ptr<Dialog> new_map_dialog(Session& session) {
    return std::make_unique<NewMapDialog>(session);
}

std::unique_ptr<Dialog> resize_dialog(Session& session, Tools& tools) {
    return std::make_unique<ResizeDialog>(session, tools);
}

} // namespace fovscope::ui
