#pragma once

#include "explain/verdict.hpp"
#include "stories/story.hpp"

namespace fovscope {

/// Why one cell is visible or hidden.
struct Explanation {
    Cell cell;
    Verdict verdict;
    std::string sentence;
    std::vector<Step> steps{};                   ///< every event about the cell
    std::optional<Step> reveal{};                ///< the step that reveals it
    std::optional<Step> wall_step{};             ///< where the first of the deciding walls is met
    std::optional<Step> fault_step{};            ///< where a copied fault that decides the cell acts, nearest to it
    std::optional<fov::Visibility> past_walls{}; ///< what would be seen if the deciding walls were the only ones

    bool one_way = false; ///< someone there has the opposite answer about the origin

    [[nodiscard]] bool visible() const { return verdict.cause == Cause::origin || verdict.cause == Cause::visible; }
};

/// Throws Problem for a cell off the map. The story must have a result.
Explanation explain(const Story& story, Cell cell, const Progress& progress);

/// The proof: what reaches the cell, or the walls and their shade.
void draw_explanation(const Story& story, const Explanation& explanation, Drawing& drawing);

} // namespace fovscope
