#include "formats/scene/steps_reader.hpp"

#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace fovscope {
namespace {

using StepJson = nlohmann::ordered_json;

/// A line's length bounds how deep it can nest, and so the stack that printing it takes.
constexpr std::size_t longest_step_line = 2000;

/// Null unless the line is an object with a kind.
StepJson step_json(std::string_view line) {
    if (!line.starts_with('{') || line.size() > longest_step_line || line.find("\"kind\"") == std::string_view::npos) {
        return nullptr;
    }
    StepJson object = StepJson::parse(line, nullptr, false);
    return object.is_object() && object.contains("kind") ? object : nullptr;
}

/// Gives a value as text on one line, cut short at a whole character.
std::string shown_text(const StepJson& value, std::size_t most_characters) {
    const std::string whole = value.is_string() ? value.get<std::string>() : value.dump();
    std::string text;
    std::string_view rest = whole;
    for (std::size_t count = 0; !rest.empty() && count < most_characters; ++count) {
        append_utf8(text, std::max(take_character(rest), U' '));
    }
    return rest.empty() ? text : text + "…";
}

std::optional<std::array<double, 2>> two_numbers(const StepJson& value) {
    const auto in_reach = [](const StepJson& number) {
        return number.is_number() && std::abs(number.get<double>()) <= 1e6;
    };
    if (!value.is_array() || value.size() != 2 || !in_reach(value[0]) || !in_reach(value[1])) {
        return std::nullopt;
    }
    return std::array{value[0].get<double>(), value[1].get<double>()};
}

std::optional<UserStep::Pair> two_points(const StepJson& value) {
    const auto from = value.is_array() && value.size() == 2 ? two_numbers(value[0]) : std::nullopt;
    const auto to = from ? two_numbers(value[1]) : std::nullopt;
    return to ? std::optional(UserStep::Pair{(*from)[0], (*from)[1], (*to)[0], (*to)[1]}) : std::nullopt;
}

/// Two vectors, or two angles in degrees.
std::optional<UserStep::Pair> two_directions(const StepJson& value) {
    if (const auto angles = two_numbers(value)) {
        const double from = (*angles)[0] * std::numbers::pi / 180;
        const double to = (*angles)[1] * std::numbers::pi / 180;
        return UserStep::Pair{std::cos(from), -std::sin(from), std::cos(to), -std::sin(to)};
    }
    const auto pair = two_points(value);
    constexpr double shortest = 1e-9;
    return pair && std::hypot((*pair)[0], (*pair)[1]) > shortest && std::hypot((*pair)[2], (*pair)[3]) > shortest
               ? pair
               : std::nullopt;
}

std::optional<fov::Cell> cell_on_map(const StepJson& value, const Map& map) {
    const auto pair = two_numbers(value);
    if (!pair || (*pair)[0] != std::floor((*pair)[0]) || (*pair)[1] != std::floor((*pair)[1])) {
        return std::nullopt;
    }
    const fov::Cell cell{static_cast<int>((*pair)[0]), static_cast<int>((*pair)[1])};
    return map.contains(cell) ? std::optional(cell) : std::nullopt;
}

/// How often one thing was wrong, and where first.
struct FaultTally {
    std::size_t count = 0;
    std::size_t first_line = 0;

    void add(std::size_t line) { first_line = count++ == 0 ? line : first_line; }
};

class StepsReader {
public:
    explicit StepsReader(const Map& map) : map_(map) {}

    void read_line(std::string_view line) {
        ++line_;
        const StepJson object = step_json(line);
        if (object.is_null()) {
            line.empty() ? void() : passed_over_.add(line_);
            return;
        }
        UserStep step{.source = std::string(line), .last_shown = steps_.size() + 1};
        for (const auto& member : object.items()) {
            if (!read_field(member.key(), member.value(), step)) {
                step.other_fields.emplace_back(shown_text(member.key(), 20), shown_text(member.value(), 80));
            }
        }
        if (step.kind == "reveal" && !step.cell) {
            lost_reveals_.add(line_);
        }
        if (!step.id.empty()) {
            end(step.id); // a shape that is given again has moved
            step.last_shown = max_user_steps;
            open_[step.id] = steps_.size();
        }
        steps_.push_back(std::move(step));
    }

    std::vector<UserStep> finish(std::vector<std::string>& notes) {
        if (passed_over_.count > 0) {
            notes.push_back(fmt::format(
                "passed over {}, the first being line {}: a step is a JSON object with a \"kind\", of up to {} bytes",
                counted(passed_over_.count, "line"), passed_over_.first_line, grouped(longest_step_line)));
        }
        if (not_drawn_.count > 0) {
            notes.push_back(fmt::format("could not draw {}, the first on line {}: a cell is [x, y] on the map, and a "
                                        "line or a wedge is [[x, y], [x, y]]",
                                        counted(not_drawn_.count, "field"), not_drawn_.first_line));
        }
        if (lost_reveals_.count > 0) {
            notes.push_back(fmt::format(
                "left {} out of the result, the first on line {}: a reveal needs a \"cell\": [x, y] on the map",
                counted(lost_reveals_.count, "reveal"), lost_reveals_.first_line));
        } else if (std::ranges::none_of(steps_, &UserStep::reveals)) {
            notes.emplace_back("no step has the kind \"reveal\", so the result is the origin alone");
        }
        return std::move(steps_);
    }

private:
    /// Returns false for a field that should be listed with the step as text.
    bool read_field(std::string_view name, const StepJson& value, UserStep& step) {
        const auto drawn = [this](const auto& part) {
            part ? void() : not_drawn_.add(line_);
            return part.has_value();
        };
        if (name == "cell") {
            return drawn(step.cell = cell_on_map(value, map_));
        }
        if (name == "line") {
            return drawn(step.line = two_points(value));
        }
        if (name == "wedge") {
            return drawn(step.wedge = two_directions(value));
        }
        if (name == "kind") {
            step.kind = shown_text(value, 24);
        } else if (name == "text") {
            step.text = shown_text(value, 300);
        } else if (name == "id") {
            step.id = shown_text(value, 80);
        } else if (name == "end") {
            end(shown_text(value, 80));
        }
        return name == "kind" || name == "text";
    }

    void end(const std::string& id) {
        if (const auto open = open_.extract(id)) {
            steps_[open.mapped()].last_shown = steps_.size();
        }
    }

    const Map& map_;
    std::vector<UserStep> steps_;
    std::map<std::string, std::size_t> open_;
    std::size_t line_ = 0;
    FaultTally passed_over_;
    FaultTally not_drawn_;
    FaultTally lost_reveals_;
};

} // namespace

bool looks_like_steps(std::string_view text) {
    constexpr std::size_t start = 1 << 16;
    std::string converted;
    std::vector<std::string> ignored;
    const bool wide = text.starts_with("\xff\xfe") || text.starts_with("\xfe\xff") || text.starts_with("\xef\xbb\xbf");
    std::string_view rest = wide ? as_utf8(text, converted, ignored) : text;
    for (rest = rest.substr(0, start); !rest.empty();) {
        // In a scene, a lesson or a level file such a line would be indented, or end in a comma.
        if (const bool at_margin = rest.starts_with('{'); !step_json(take_field(rest, '\n')).is_null() && at_margin) {
            return true;
        }
    }
    return false;
}

SharedSteps read_steps(std::string_view text, const Map& map, std::vector<std::string>& notes) {
    if (text.size() > max_user_steps_bytes ||
        static_cast<std::size_t>(std::ranges::count(text, '\n')) > max_user_steps) {
        refuse("there are too many steps: the limit is {} lines and {} MB. Use a smaller radius or map",
               grouped(max_user_steps), max_user_steps_bytes >> 20);
    }
    std::string converted;
    StepsReader reader(map);
    for (std::string_view rest = as_utf8(text, converted, notes); !rest.empty();) {
        reader.read_line(take_field(rest, '\n'));
    }
    std::vector<UserStep> steps = reader.finish(notes);
    if (steps.empty()) {
        refuse("there are no steps: each is a line such as {{\"kind\": \"reveal\", \"cell\": [3, 4]}}");
    }
    return SharedSteps(std::move(steps));
}

CellSet result_of_steps(const SharedSteps& steps, const Map& map, fov::Cell origin) {
    CellSet result(map.width(), map.height());
    result.insert(origin);
    for (const UserStep& step : steps.all()) {
        if (step.reveals()) {
            result.insert(*step.cell);
        }
    }
    return result;
}

} // namespace fovscope
