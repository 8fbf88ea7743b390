#include "cli/comparison.hpp"
#include "cli/input.hpp"
#include "figures/prepared_view.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <ostream>

namespace fovscope::cli {
namespace {

void write_steps(const Story& story, Cell cell, std::span<const Step> steps, std::ostream& out) {
    for (const Step step : steps) {
        out << fmt::format("  step {:<7} {:<16} {}\n", step, story.kind_at(step), story.sentence_about(cell, step));
    }
}

Exit run_explain(const Arguments& arguments, Streams streams) {
    Document document = load_compared(arguments, streams).document;
    read_asked_cell(arguments, document.view_state);
    if (!document.view_state.explained) {
        refuse("explain needs a cell: use --cell X,Y");
    }
    document.view_state.overlays.clear(); // Nothing is drawn, and one-way sight is slow to work out.
    if (document.view_state.explained_pane == 0 && !arguments.has("--pane") && !arguments.has("--with") &&
        !arguments.has("--with-result")) {
        // The question is about the scene itself, so the comparison that its file holds is left out of the answer.
        document.view_state.comparison = {};
        document.view_state.user_steps = {};
    }
    Progress unwatched;
    const auto why = prepare(document, unwatched).explanation;
    const Story& story = *why->stepped;
    streams.out << why->sentence << '\n';
    if (story.timeline().recording() != Recording::whole) {
        write_notes({story.timeline().notice()}, streams.err);
    } else if (why->steps.empty()) {
        streams.out << "\nNo event touched it.\n";
    } else {
        streams.out << '\n' << counted(why->steps.size(), "event") << " touched it:\n";
    }
    write_steps(story, why->cell, why->steps, streams.out);
    // For a cell that the scan reaches, the deciding step is the one above that reveals it or holds it back.
    if (!why->decision.against.empty()) {
        streams.out << '\n' << decision_sentence(story, *why) << '\n';
        write_steps(story, why->cell, why->decision.against, streams.out);
    }
    return Exit::done;
}

} // namespace

Subcommand explain_command() {
    return {
        "explain", "Say why a cell is visible or hidden, and list the events that touched it",
        scene_parameters() +
            Parameters{{"--cell", "X,Y", "The cell (default: the one that the scene asks about)"}, pane_parameter()} +
            comparison_parameters(),
        run_explain};
}

} // namespace fovscope::cli
