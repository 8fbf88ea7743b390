#pragma once

#include "stories/common/cast_shadows.hpp"
#include "stories/story.hpp"
#include "timeline/lifetimes.hpp"

namespace fovscope {

/// What the two shadowcasters' stories share: the stack of views. They differ in the shape of a wall, in what lights
/// a cell, and in the faults that they copy.
class ShadowStory : public Story {
public:
    static constexpr Overlay view_wedges{"views", "Views", true, "The views on the stack, as wedges"};
    static constexpr Overlay shadows{"shadows", "Shadows", true,
                                     "What walls take out of the light, and the shapes that do it"};
    static constexpr Overlay slopes{"slopes", "Slopes", true, "The slopes that bound the top view"};
    static constexpr Overlay cell_slopes{"cell-slopes", "Cell slopes", false,
                                         "Each centre's slope, as across over along"};
    static constexpr Overlay sectors{"sectors", "Sectors", false, "The octants or quadrants, in their order"};
    static constexpr std::array overlays{view_wedges, shadows, slopes, cell_slopes, sectors};
    static constexpr int reveal_line = 4;

    ShadowStory(Timeline run, WallShape walls);

    [[nodiscard]] SideTable table(Step step) const override;
    [[nodiscard]] std::string proof(Step reveal) const override;
    void draw_proof(Step reveal, Drawing& drawing) const override;

protected:
    /// The sentence, the table and the map all take their slopes from this.
    struct View {
        int level = 0; ///< its place on the stack, from 0
        int depth = 0;
        fov::Slope low;
        fov::Slope high;
        std::uint32_t row = 0; ///< the step of its ScanRow; 0 before the first
        bool inverted = false; ///< it was made with `low` above `high`, by a copied fault

        [[nodiscard]] bool used_up() const { return low > high && !inverted; }

        /// "the light from 0 to 1/3"
        [[nodiscard]] std::string light() const;
    };

    static constexpr Style fault_cell{.meaning = "a copied fault acts here",
                                      .glyph = Glyph::box,
                                      .role = ColourRole::loss,
                                      .fill = 0.12,
                                      .width = 2.6};
    static constexpr Style fault_point{
        .meaning = "", .glyph = Glyph::diamond, .role = ColourRole::loss, .fill = 1, .size = 0.36};

    /// Why the cell is lit or not: follows "(3, 4) is scanned: ".
    [[nodiscard]] virtual std::string verdict(const fov::event::ScanCell& scanned, const View& view) const = 0;

    /// The part of that cell that the verdict is about.
    virtual void draw_verdict(const fov::event::ScanCell& scanned, const Sector& sector, Drawing& drawing) const = 0;

    /// These two are for the events of copied faults.
    [[nodiscard]] virtual std::string tell_fault(Step step) const = 0;
    virtual void draw_fault(Step step, Drawing& drawing) const = 0;

    void draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const override;

    [[nodiscard]] View top_view(Step step) const { return views_.at(step).back(); }

    /// Draws a line from one corner or tip of the cell to the other.
    void draw_span(const fov::event::ScanCell& scanned, const Sector& sector, Drawing& drawing) const;
    void draw_view(const View& view, const Style& style, const Sector& sector, Drawing& drawing) const;

    /// Writes a slope beside its line, past that row: on the low side of it if `side` is −1, on the high side if 1.
    void tag_slope(fov::Slope slope, int depth, double side, ColourRole role, const Sector& sector,
                   Drawing& drawing) const;

private:
    [[nodiscard]] std::string tell(Step step) const override;
    [[nodiscard]] int line_of(Step step) const override;

    [[nodiscard]] std::vector<Step> steps_against(Cell cell) const override;

    void fold();
    [[nodiscard]] std::string tell_narrow(Step step) const;
    [[nodiscard]] std::string tell_return(Step step) const;
    void draw_step(const View& view, Step step, Drawing& drawing) const;
    void draw_sectors(Drawing& drawing) const;
    void draw_cell_slopes(const Sector& sector, Drawing& drawing) const;

    Lifetimes<View> views_; // a view changes only while it is on top, so their order at a step is the stack's
    WallShape walls_;
    CastShadows shadows_;
    Points field_;
    bool in_octants_ = false;
};

} // namespace fovscope
