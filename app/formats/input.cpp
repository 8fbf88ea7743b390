#include "formats/input.hpp"

#include "formats/legend.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/scene/scene_file.hpp"
#include "support/text.hpp"

#include <array>
#include <cassert>
#include <utility>

namespace fovscope {
namespace {

bool has_python_values(std::string_view text) {
    return std::ranges::any_of(std::array{"True,", "True]", "False,", "False]", "[np."},
                               [&](const char* value) { return holds(text, value); });
}

} // namespace

std::string_view Input::text() {
    if (!text_) {
        text_ = as_utf8(bytes, converted_, notes);
    }
    return *text_;
}

const TextLines& Input::lines() {
    if (!lines_) {
        lines_ = lines_of(text());
    }
    return *lines_;
}

const JsonFile* Input::json() {
    if (!std::exchange(tried_json_, true) && starts_like_json(text())) {
        // A trace's events follow its header, whose keys may come in any order.
        const bool trace = holds(text().substr(0, std::size_t{40} << 20), fmt::format("{}\"", trace_format));
        try {
            json_.emplace(text(), trace ? JsonFile::Syntax::first_value : JsonFile::Syntax::strict);
        } catch (const NotJson&) {
            // Invalid JSON may be a list from source code, which the text reader can take. Text with "key": in it is
            // damaged JSON instead, unless it is a Python dictionary.
            constexpr std::size_t most_pasted_bytes = std::size_t{16} << 20;
            if (text().size() > most_pasted_bytes || (holds(text(), "\":") && !has_python_values(text()))) {
                throw;
            }
        }
    }
    return json_ ? &*json_ : nullptr;
}

bool Input::has_mark(std::string_view mark) const {
    const std::size_t reach = std::min<std::size_t>(bytes.size(), 1 << 16);
    return holds(bytes.substr(0, reach), mark) || holds(bytes.substr(bytes.size() - reach), mark);
}

std::size_t Input::choose_level(std::vector<std::string> names) {
    assert(!names.empty());
    levels = std::move(names);
    if (!options.level) {
        return level = 0;
    }
    const std::string wanted = lowered(*options.level);
    for (const bool whole_name : {true, false}) { // "Level_1" is enough for "World/Level_1"
        for (level = 0; level < levels.size(); ++level) {
            if (whole_name ? levels[level] == *options.level : ('/' + lowered(levels[level])).ends_with('/' + wanted)) {
                return level;
            }
        }
    }
    const long long number = parse_integer(wanted).value_or(0);
    if (number < 1 || number > std::ssize(levels)) {
        refuse("it has no level \"{}\": give --level a number from 1 to {}, or one of {}", excerpt(*options.level),
               levels.size(), quoted_list(levels, 12));
    }
    return level = static_cast<std::size_t>(number - 1);
}

void Input::narrow_to(TextLines lines) {
    text_ = lines.empty() ? "" : text_between(lines.front().text, lines.back().text);
    lines_ = std::move(lines);
    tried_json_ = false;
}

} // namespace fovscope
