#include "compare/program_output.hpp"

#include "compare/pasted_result.hpp"
#include "formats/parsing/text_lines.hpp"
#include "formats/scene/steps_reader.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

namespace fovscope {

std::vector<std::string> read_output(std::string_view text, std::string_view source_name, const Scene& scene,
                                     ViewState& view) {
    std::vector<std::string> notes;
    SharedSteps steps;
    if (looks_like_steps(text)) {
        try {
            steps = read_steps(text, scene.map, notes);
        } catch (const Problem& problem) {
            refuse("{}: {}", source_name, problem.what());
        }
    } else if (const std::string start = lowered(text.substr(0, 1 << 16));
               holds(start, "{") && (holds(start, "reveal\"") || holds(start, "reveal'"))) {
        refuse("{} seems to hold steps, but no line is one: each must be JSON alone, with double quotes, such as "
               "{{\"kind\": \"reveal\", \"cell\": [3, 4]}}",
               source_name);
    }
    view.comparison =
        steps ? result_of_steps(steps, scene.map, scene.query.origin) : read_result(text, scene, source_name, &notes);
    if (steps || view.user_steps) {
        view.step.reset(); // It was a place among the old steps.
    }
    view.user_steps = std::move(steps);
    return notes;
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
