#include "compare/program_output.hpp"

#include "compare/paths.hpp"
#include "formats/parsing/text_lines.hpp"
#include "formats/scene/steps_reader.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

namespace fovscope {

namespace {

/// Null if the text is not meant as steps.
SharedSteps steps_in_output(std::string_view text, std::string_view source_name, const Map& map,
                            std::vector<std::string>& notes) {
    if (looks_like_steps(text)) {
        try {
            return read_steps(text, map, notes);
        } catch (const Problem& problem) {
            refuse("{}: {}", source_name, problem.what());
        }
    }
    if (const std::string start = lowered(text.substr(0, 1 << 16));
        holds(start, "{") && (holds(start, "reveal\"") || holds(start, "reveal'"))) {
        refuse("{} seems to hold steps, but no line is one: each must be JSON alone, with double quotes, such as "
               "{{\"kind\": \"reveal\", \"cell\": [3, 4]}}",
               source_name);
    }
    return {};
}

} // namespace

ReadingRemarks read_output(std::string_view text, std::string_view source_name, Scene& scene, ViewState& view,
                           OriginFrom origin_from) {
    ReadingRemarks remarks{"a program's steps"};
    if (SharedSteps steps = steps_in_output(text, source_name, scene.map, remarks.notes)) {
        view.comparison = result_of_steps(steps, scene.map, scene.query.origin);
        view.user_steps = std::move(steps);
        view.step.reset();
        return remarks;
    }
    Scene theirs = scene;
    const auto origin = origin_from == OriginFrom::result ? origin_of_result(text, scene.map) : std::nullopt;
    theirs.query.origin = origin.value_or(scene.query.origin);
    PastedResult result = read_result(text, theirs, source_name);
    if (result.shows_every_wall) {
        theirs.query.light_walls = false;
        result.seen = cells_where(scene.map, [&](Cell cell) {
            return result.seen.contains(cell) && (!scene.map.opaque(cell) || cell == theirs.query.origin);
        });
        result.remarks.notes.emplace_back(
            "the result draws walls whether they are seen or not, so only floors are compared");
    }
    if (std::exchange(view.user_steps, {}) || theirs.query != scene.query) {
        view.step.reset(); // It was a place among other steps.
    }
    scene.query = theirs.query;
    view.comparison = std::move(result.seen);
    return result.remarks;
}

CellSet with_seen_swapped(const CellSet& result, const Scene& scene) {
    return cells_where(scene.map, [&](Cell cell) {
        return cell == scene.query.origin ||
               (!result.contains(cell) && (scene.query.light_walls || !scene.map.opaque(cell)));
    });
}

std::vector<std::size_t> wrong_reveals(const SharedSteps& steps, const fov::Visibility& right) {
    std::vector<std::size_t> wrong;
    for (std::size_t index = 0; index < steps.all().size(); ++index) {
        if (const UserStep& step = steps.all()[index]; step.reveals() && !right.contains(*step.cell)) {
            wrong.push_back(index + 1);
        }
    }
    return wrong;
}

} // namespace fovscope
