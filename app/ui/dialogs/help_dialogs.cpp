#include "ui/commands.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/toolkit/widgets.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace fovscope::ui {
namespace {

class KeysDialog : public Dialog {
public:
    KeysDialog() : Dialog("Keys", 1200) {
        for (const CommandGroup& group : command_groups()) {
            blocks_.push_back({group.name});
            for (const Command& command : group.commands) {
                if (!command.label.empty() && !command.keys.empty() && command.offered) {
                    blocks_.back().rows.emplace_back(keys_text(command), command.label);
                }
            }
        }
        blocks_.push_back({"Mouse",
                           {{"Drag", "Paint, or move @"},
                            {"Right-drag", "Erase (or Shift+drag)"},
                            {"Middle-drag", fmt::format("Pan (or {}drag)", modifiers_text({.ctrl = true}))},
                            {"Wheel", "Zoom at the cursor"}}});
        blocks_.push_back({"Touch", {{"Drag", "Paint, or from a wall erase"}, {"Two fingers", "Pan and zoom"}}});
    }

private:
    struct Block {
        std::string name;
        std::vector<std::pair<std::string, std::string>> rows{};
        std::size_t column = 0;
    };

    /// Gives each block, longest first, to the shortest column, which leaves the columns nearly level.
    void deal_into_columns(std::size_t columns) {
        std::vector<Block*> by_length;
        by_length.reserve(blocks_.size());
        for (Block& block : blocks_) {
            by_length.push_back(&block);
        }
        std::sort(by_length.begin(), by_length.end(), [](const Block* a, const Block* b) {
            return std::pair(b->rows.size(), a) < std::pair(a->rows.size(), b);
        });
        std::vector<std::size_t> lengths(columns);
        for (Block* block : by_length) {
            block->column =
                static_cast<std::size_t>(std::min_element(lengths.begin(), lengths.end()) - lengths.begin());
            lengths.at(block->column) += block->rows.size() + 2;
        }
    }

    void draw(DialogKey key) override {
        const float line = px(17);
        const float keys_width = px(key_host().mac ? 120 : 104);
        const auto columns = static_cast<std::size_t>(std::max(room_across() / (keys_width + px(166)), 1.0F));
        deal_into_columns(columns);
        const float width = room_across() / static_cast<float>(columns);
        const ImVec2 corner = ImGui::GetCursorScreenPos();
        std::vector<float> heights(columns);
        for (const Block& block : blocks_) {
            const std::size_t column = block.column;
            const float left = corner.x + static_cast<float>(column) * width;
            float& height = heights.at(column);
            put_text({left, corner.y + height + line / 2}, block.name, colour(ColourRole::dim_text), Face::heading);
            for (const auto& [keys, meaning] : block.rows) {
                height += line;
                put_text({left, corner.y + height + line / 2}, keys, colour(ColourRole::light), Face::fine);
                put_text(
                    {left + std::max(keys_width, text_width(keys, Face::fine) + px(8)), corner.y + height + line / 2},
                    meaning, colour(ColourRole::text), Face::fine);
            }
            height += line + px(10);
        }
        ImGui::Dummy({0, *std::max_element(heights.begin(), heights.end()) - px(20)});
        if (buttons({"Close"}, key)) {
            close();
        }
    }

    std::vector<Block> blocks_;
};

class AboutDialog : public Dialog {
public:
    AboutDialog() : Dialog("fovscope " FOVSCOPE_VERSION, 480) {}

private:
    void draw(DialogKey key) override {
        paragraph("Shows how grid field-of-view algorithms work. Free to use and change under the MIT licence.");
        heading("The algorithms are by");
        for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
            label(algorithm.title);
            ImGui::SameLine(px(230));
            label(algorithm.author, ColourRole::dim_text);
        }
        if (buttons({"Close"}, key)) {
            close();
        }
    }
};

} // namespace

std::unique_ptr<Dialog> keys_dialog() {
    return std::make_unique<KeysDialog>();
}

std::unique_ptr<Dialog> about_dialog() {
    return std::make_unique<AboutDialog>();
}

} // namespace fovscope::ui
