#pragma once

#include "drawing/drawing.hpp"
#include "scene/document.hpp"
#include "timeline/timeline.hpp"

#include <functional>
#include <memory>

namespace fovscope {

struct Overlay {
    std::string_view name; ///< in scene files and on the command line
    std::string_view title;
    bool on_by_default = false;
    std::string_view about; ///< what it shows, as a phrase

    [[nodiscard]] bool shown(const OverlayChoices& choices) const {
        const auto choice = choices.find(name);
        return choice == choices.end() ? on_by_default : choice->second;
    }
};

/// A labelled place on the timeline slider, where a ring, a quadrant or a ray begins.
struct Section {
    Step step = 0;
    std::string name;
    bool major = true;
};

/// The table that is shown beside the map. Rows are made on demand, because there can be a hundred thousand. It must
/// not outlive its story.
struct SideTable {
    std::string title;
    std::vector<std::string_view> columns{};
    std::size_t rows = 0;
    std::function<std::vector<std::string>(std::size_t)> row{};
    std::function<void(std::size_t, Drawing&)> point_at{}; ///< marks a row on the map
    std::optional<std::size_t> current{};
    std::optional<std::string> footnote{}; ///< An empty string keeps the footnote's line free.
};

/// The step at which a run settles whether it sees a cell.
struct Decision {
    /// It is 0 if the run has no steps, or if the range or the cone rules the cell out without one.
    Step step = 0;

    /// For a cell that the scan never reaches, these are the steps that count against it, of which `step` is the last.
    /// Each stops some light, a line or a ray that was heading for the cell, or tests the cell and leaves it dark.
    std::vector<Step> against{};
};

class Story;

/// What is known of an algorithm's story before any run.
struct StoryInfo {
    std::span<const std::string_view> procedure; ///< line 0 reveals the origin
    int reveal_line = 0;
    std::span<const Overlay> overlays;
    std::string_view reached;          ///< why a cell is visible, in general: follows "is visible: "
    std::string_view shaded;           ///< what walls do to a hidden cell: follows "is hidden by …: "
    std::string_view one_way{};        ///< why sight can go one way only, if it can
    std::string_view lost_to_option{}; ///< in place of `shaded`, where only a shortcut loses the cell
    std::unique_ptr<Story> (*make)(Timeline timeline) = nullptr;

    /// The lines of the procedure for the start of a pass, for a light's mark, and for a cell that no light shows.
    int pass_line = 0;
    int mark_line = reveal_line;
    int unlit_line = reveal_line;
};

/// Looks the algorithm up in story_table.cpp.
const StoryInfo& story_info(fov::Algorithm algorithm);

/// Tells one run. It reads the events and never runs the algorithm, and it does not change once made.
/// An algorithm's story tells one scan, from its scene's origin on its scene's grid. Sealed diagonals and lighting are
/// told round it, by passes/story.cpp.
class Story {
public:
    explicit Story(Timeline timeline) : timeline_(std::move(timeline)) {}
    Story(const Story&) = delete;
    Story& operator=(const Story&) = delete;
    virtual ~Story() = default;

    static std::shared_ptr<const Story> of(Timeline timeline);

    [[nodiscard]] const Timeline& timeline() const { return timeline_; }
    [[nodiscard]] const Scene& scene() const { return timeline_.scene(); }
    [[nodiscard]] const StoryInfo& info() const { return story_info(scene().query.algorithm); }
    [[nodiscard]] const std::vector<Section>& sections() const { return sections_; }

    /// What just happened and why; at the last step, how it all came out.
    [[nodiscard]] std::string narration(Step step) const;

    /// Says what the event at that step did. Here and in the next two functions, the step must be 1 or more.
    [[nodiscard]] virtual std::string event_sentence(Step step) const;

    /// The name that the event list and breakpoints know that event by.
    [[nodiscard]] virtual std::string_view kind_at(Step step) const;

    /// The line of the procedure that the event belongs to.
    [[nodiscard]] virtual int line_at(Step step) const;

    /// The cells revealed so far, and over them the algorithm's own state.
    void draw(Step step, const OverlayChoices& overlays, Drawing& drawing) const;

    [[nodiscard]] virtual SideTable table(Step step) const = 0;

    /// Say and draw what reached the cell that is revealed at that step. The phrase follows "is visible: ".
    [[nodiscard]] virtual std::string proof(Step reveal) const = 0;
    virtual void draw_proof(Step reveal, Drawing& drawing) const = 0;

    /// Finds the step that decided the cell. A light's scan never decides one, because the viewer's scan comes later.
    [[nodiscard]] Decision decision(Cell cell) const;

    /// Names the scan, line or ray that a step about that cell is part of: "light 2, line to (3, 4)". It is empty where
    /// there is no doubt.
    [[nodiscard]] std::string whose(Cell cell, Step step) const;

    /// The step's sentence, after `whose`, for a list of the steps about that cell.
    [[nodiscard]] std::string sentence_about(Cell cell, Step step) const;

    /// `StoryInfo::reached` and `shaded`, for a story in which they depend on the settings or on the cell.
    [[nodiscard]] virtual std::string why_reached() const { return std::string(info().reached); }
    [[nodiscard]] virtual std::string why_shaded(Cell /*cell*/) const { return std::string(info().shaded); }

    /// Draws the walls as the algorithm takes them, where that is not as whole squares.
    virtual void draw_wall_shapes(Drawing& /*drawing*/) const {}

protected:
    /// These two are never asked about Reveal and Withhold, which every algorithm tells alike.
    [[nodiscard]] virtual std::string tell(Step step) const = 0;
    [[nodiscard]] virtual int line_of(Step step) const = 0;

    virtual void draw_state(Step step, const OverlayChoices& overlays, Drawing& drawing) const = 0;

    /// Gives `Decision::against`, in any order, for a cell in range that the viewer's scan never reaches.
    [[nodiscard]] virtual std::vector<Step> steps_against(Cell cell) const = 0;

    /// Whether `cell` is in the rectangle that has the origin and `target` at opposite corners.
    [[nodiscard]] bool lies_before(Cell cell, Cell target) const;

    /// The narration of the last step.
    [[nodiscard]] virtual std::string summary() const;

    void add_section(Step step, std::string name, bool major = true) {
        sections_.push_back({step, std::move(name), major});
    }

    /// For a Reveal or a Withhold this is the step before, which reached the cell. Any other step is returned as it is.
    [[nodiscard]] Step before_outcome(Step step) const {
        return timeline_.is<fov::event::Reveal, fov::event::Withhold>(step) ? step - 1 : step;
    }

    [[nodiscard]] bool finished(Step step) const { return step >= timeline_.last(); }
    [[nodiscard]] Cell origin() const { return scene().query.origin; }
    [[nodiscard]] Point eye() const { return scene().map.geometry().centre(origin()); }
    [[nodiscard]] bool is_wall(Cell cell) const { return scene().map.opaque(cell); }

private:
    friend class PassStory;

    Timeline timeline_;
    std::vector<Section> sections_;
};

template <class Kind> std::unique_ptr<Story> make_story(Timeline timeline) {
    return std::make_unique<Kind>(std::move(timeline));
}

/// Makes the story of a recorded run with sealed diagonals or lighting, for any algorithm.
std::unique_ptr<Story> make_pass_story(Timeline timeline);

/// Colours the tiles of a finished result: a fov::Visibility or a CellSet.
template <class Result> void draw_result(const Result& result, Drawing& drawing) {
    drawing.for_each_tile([&result](Cell cell, ColourRole& role) {
        if (result.contains(cell)) {
            role = is_wall_role(role) ? ColourRole::seen_wall : ColourRole::lit;
        }
    });
}

} // namespace fovscope
