#pragma once

#include "explain/verdict.hpp"
#include "stories/story.hpp"

namespace fovscope {

/// Why one cell is visible or hidden.
struct Explanation {
    Cell cell;
    Verdict verdict;
    std::string sentence;
    std::vector<Step> steps{}; ///< every event about the cell
    Decision decision{};
    std::optional<Step> reveal{};                ///< the step that reveals it
    std::optional<Step> fault_step{};            ///< where a copied fault that decides the cell acts, nearest to it
    std::optional<fov::Visibility> past_walls{}; ///< what would be seen if the deciding walls were the only ones

    bool one_way = false; ///< someone there has the opposite answer about the origin

    [[nodiscard]] bool visible() const { return verdict.cause == Cause::origin || verdict.cause == Cause::visible; }
};

/// Throws Problem for a cell off the map. The story must have a result.
Explanation explain(const Story& story, Cell cell, const Progress& progress);

/// Says in a sentence what the deciding step has to do with the cell, or why no step decides it.
std::string decision_sentence(const Story& story, const Explanation& explanation);

/// One-way sight takes no notice of lights or a cone. If the query has either, this starts a sentence that says so.
std::string left_out_of_one_way(const fov::Query& query);

/// The proof: what reaches the cell, or the walls and their shade.
void draw_explanation(const Story& story, const Explanation& explanation, Drawing& drawing);

} // namespace fovscope
