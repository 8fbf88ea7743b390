#pragma once

#include "scene/edits.hpp"
#include "scene/regions.hpp"
#include "session/editor.hpp"
#include "ui/model/annotator.hpp"
#include "ui/model/cone_handles.hpp"
#include "ui/model/map_view.hpp"
#include "ui/model/probe.hpp"

namespace fovscope::ui {

enum class Tool : std::uint8_t { brush, line, box, fill, why, probe, light, select, monster, note };
inline constexpr std::array<std::string_view, 10> tool_names{"Brush", "Line",  "Box",    "Fill",    "Why",
                                                             "Probe", "Light", "Select", "Monster", "Note"};
inline constexpr std::array<std::string_view, 5> note_kind_names{"Text", "Arrow", "Line", "Cells", "Label"};

/// What a press means: the left button; the right one or Shift; the middle one or Ctrl.
enum class Press : std::uint8_t { primary, secondary, pan };

/// What the pointer does on the map.
class Tools {
public:
    Tools(Editor& editor, MapView& view) : annotator(editor), editor_(editor), view_(view) {}

    Tool tool = Tool::brush;
    ProbeLine probe = ProbeLine::strict;
    std::optional<SymbolRule> symbol; ///< what is painted, if not plain wall
    std::string monster = "k";
    bool walls_toggle = false; ///< a stroke that begins on a wall erases, for a finger, which has no right button
    Annotator annotator;

    /// Where the pointer is, in the window's pixels. `over_map` is false where a panel has it.
    void move(Point pixel, bool over_map);
    void press(Press press, double scale);
    void release();

    /// Paints the line or the box that is being dragged. Once a frame is enough, however fast the pointer moves.
    void catch_up();

    /// Ends the gesture and takes back what it did.
    void abandon();

    [[nodiscard]] bool dragging() const { return gesture_ != Gesture::none; }
    [[nodiscard]] std::optional<Point> pointer() const { return over_map_ ? std::optional(pixel_) : std::nullopt; }
    [[nodiscard]] std::optional<Cell> hovered() const;
    [[nodiscard]] std::size_t hovered_pane() const { return pane_; }

    /// The selected cells, but only while the Select tool is in hand.
    [[nodiscard]] std::optional<CellBox> selection() const;
    void select(std::optional<CellBox> box) { editor_.select(box ? std::optional(Selection(*box)) : std::nullopt); }

    /// The light that was placed or touched last.
    [[nodiscard]] std::optional<std::size_t> chosen_light() const;
    /// That light, if it is also the last thing that was pressed on. It is what Del removes.
    [[nodiscard]] std::optional<std::size_t> selected_light() const;
    void remove_light(std::size_t index);

    /// Whether sight between the origin and the cell is marked as going one way.
    [[nodiscard]] bool one_way_at(Cell cell) const;

    /// Moves the origin to the cell, and asks about the cell that it leaves.
    void swap_ends(Cell cell);

    /// The cursor, the cone's handles and the probe.
    void draw(std::size_t pane, Drawing& drawing) const;

    /// What the hovered cell is, and what a click there would do.
    [[nodiscard]] std::string status() const;

    /// How the tool in hand is used.
    [[nodiscard]] std::string_view hint() const;

private:
    enum class Gesture : std::uint8_t { none, paint, origin, light, monster, select, move, ask, pan, cone, annotate };

    [[nodiscard]] Point map_point() const;
    [[nodiscard]] Cell cell_under_pointer() const;
    [[nodiscard]] Pointing pointing() const;
    void begin_on(Cell cell, Press press);
    void press_with_light_tool(Cell cell, Press press);
    void press_with_monster_tool(Cell cell, Press press);
    void press_with_select_tool(Cell cell, Press press);
    void press_with_note_tool(Press press);
    void press_with_paint(Cell cell, Press press);
    void follow();
    void paint_to(Cell cell);

    Editor& editor_;
    MapView& view_;
    Point pixel_{-1};
    bool over_map_ = false;
    std::size_t pane_ = 0;
    Gesture gesture_ = Gesture::none;
    double scale_ = 1;
    ConeHandle cone_handle_ = ConeHandle::turn;
    Annotations annotations_before_; // the gesture
    Paint paint_ = Paint::wall;
    Cell start_;
    Cell last_;
    std::optional<Cell> shape_end_; // not painted yet
    std::size_t light_ = 0;
    std::size_t monster_ = 0;
    std::optional<Cell> selected_light_; // its cell, so that undo cannot leave another light in its place
    std::optional<Selection> picked_up_; // as it was when a move began
};

} // namespace fovscope::ui
