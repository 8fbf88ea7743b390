// Ways to move through a story other than one step at a time.
#pragma once

#include "stories/story.hpp"

namespace fovscope {

enum class Heading : std::int8_t { back = -1, forward = 1 };

/// The next step that reveals a cell, or that starts a section; the end of the run if there is none.
Step next_cell(const Story& story, Step from, Heading heading);
Step next_section(const Story& story, Step from, Heading heading);

/// The nearest step after `from`, up to and including `to`, whose event is at a breakpoint. `to` may lie behind.
std::optional<Step> first_break(const Story& story, std::span<const Breakpoint> breakpoints, Step from, Step to);

/// Adds the breakpoint, or removes it if it is there.
void toggle(std::vector<Breakpoint>& breakpoints, const Breakpoint& breakpoint);

/// A step, in terms that survive an edit of the scene.
class StepBookmark {
public:
    StepBookmark(const Story& story, Step step);

    /// Finds the step that has the same cell and procedure line in another story. If there is none it tries the few
    /// steps
    /// before, and then takes the step whose cell is nearest.
    [[nodiscard]] Step find_in(const Story& story) const;

private:
    struct Anchor {
        int line = 0;
        std::optional<Cell> cell;
        std::size_t occurrence = 0; ///< from 1, among the steps with that line and cell

        [[nodiscard]] bool matches(const Story& story, Step step, std::optional<Cell> its_cell) const {
            return its_cell == cell && story.line_at(step) == line;
        }
    };

    fov::Algorithm algorithm_;
    std::vector<Anchor> anchors_; // The first is the step's own, and the rest are those of the steps before it.
    Cell last_cell_;              // the latest cell that any event named
};

/// The steps that a filter such as "bump split 12,5" lets through: of a kind with any of its words in its name, and
/// about its cell. It may leave out either part.
std::vector<std::uint32_t> matching_steps(const Story& story, std::string_view filter);

} // namespace fovscope
