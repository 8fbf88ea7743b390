#pragma once

#include "compare/contact_sheet.hpp"
#include "compare/difference.hpp"
#include "compare/one_way.hpp"
#include "explain/explanation.hpp"

namespace fovscope {

/// The overlays that every algorithm has.
namespace overlays {

inline constexpr Overlay final_result{"final-result", "Final result", false,
                                      "In mid-run, the cells that are still to be seen"};
inline constexpr Overlay one_way{"one-way", "One-way sight", false,
                                 "Floor cells between which and the origin sight goes one way only"};
inline constexpr Overlay memory{"memory", "Memory", true, "After walking, the cells that were seen before"};
inline constexpr Overlay changes{"changes", "Changes", false,
                                 "What the last move made newly seen, still seen and no longer seen"};
inline constexpr Overlay range{"range", "Range", true, "The outline of the radius and the edges of the cone"};
inline constexpr std::array common{final_result, one_way, memory, changes, range};

/// The algorithm's own, then lighting's if that is on, then the common ones.
std::vector<Overlay> of(fov::Algorithm algorithm, bool lighting = false);

} // namespace overlays

/// The outcome of the comparison that a ViewState asks for.
struct ComparisonResult {
    std::shared_ptr<const Story> other{};
    Difference difference{};
    std::vector<SheetEntry> sheet{};
    std::shared_ptr<const Story> user{}; ///< the other program's own steps
    std::optional<Step> first_wrong_reveal{};
};

/// Why a cell is visible or hidden in one pane.
struct PaneExplanation : Explanation {
    std::size_t pane = 0;
    bool seen_in_pane = false;

    /// The run that the verdict is about. Another program's result gives no reasons, so for its pane this is our run.
    std::shared_ptr<const Story> story{};

    /// The run that `steps` and `decision` count in. It is another program's if that has a step about the cell.
    std::shared_ptr<const Story> stepped{};
};

/// Everything that can be shown of a scene, worked out. Parts are null where unwanted or not ready.
/// Copies are cheap, and safe to hand to another thread.
struct PreparedView {
    std::shared_ptr<const Scene> scene;
    std::shared_ptr<const Story> story;
    bool stale = false; ///< the story is of an earlier scene, and stands in until the new one comes
    ViewState view_state{};
    std::shared_ptr<const ComparisonResult> compared{};
    std::shared_ptr<const OneWay> one_way{};
    std::shared_ptr<const PaneExplanation> explanation{};
    std::shared_ptr<const fov::Memory> memory{};

    /// The story that the timeline goes through: the other program's, if it gave its steps.
    [[nodiscard]] const std::shared_ptr<const Story>& stepped() const {
        return compared && compared->user ? compared->user : story;
    }
    [[nodiscard]] bool steps_are_users() const { return stepped() != story; }

    /// A contact sheet shows results alone, and so has no steps.
    [[nodiscard]] Step last() const {
        return stale || is_sheet() || (view_state.user_steps && !compared) ? 0 : stepped()->timeline().last();
    }
    [[nodiscard]] Step step() const { return std::min(view_state.step.value_or(last()), last()); }
    [[nodiscard]] bool is_sheet() const { return std::holds_alternative<ContactSheet>(view_state.comparison); }
    [[nodiscard]] bool result_outdated() const {
        return view_state.result_outdated && std::holds_alternative<CellSet>(view_state.comparison);
    }
    [[nodiscard]] bool comparing() const { return !std::holds_alternative<std::monostate>(view_state.comparison); }
};

std::shared_ptr<const Story> recorded_story(Scene scene, const Progress& progress);
ComparisonResult compare(const Story& story, const Comparison& comparison, Progress& progress,
                         const SharedSteps& steps = {});

/// Works out all that the document asks to see. Its query must be one that fovlib accepts.
PreparedView prepare(const Document& document, Progress& progress);

/// The sentence that goes with the view as it stands.
std::string caption_of(const PreparedView& prepared);

/// Why a view has no steps.
std::string no_steps_reason(const PreparedView& prepared);

std::string comparison_sentence(const PreparedView& prepared);
std::string one_way_sentence(const OneWay& one_way, const fov::Query& query);

} // namespace fovscope
