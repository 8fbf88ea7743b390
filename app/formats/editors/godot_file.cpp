// Parses Godot's text files, which are [sections] that hold `key = value` lines.
#include "formats/editors/godot.hpp"

#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/parsing/text_lines.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

namespace fovscope::godot {
namespace {

std::string_view unquoted(std::string_view value) {
    return value.size() > 1 && value.starts_with('"') && value.ends_with('"') ? value.substr(1, value.size() - 2)
                                                                              : value;
}

class SectionParser {
public:
    explicit SectionParser(std::string_view text) : text_(text) {}

    std::vector<Section> parse() {
        std::vector<Section> sections;
        while (skip_white_space()) {
            check_count(++items_, most_items, "sections and properties");
            if (text_[at_] == ';') {
                at_ = std::min(text_.find('\n', at_), text_.size());
            } else if (text_[at_] == '[') {
                sections.push_back(take_heading());
            } else if (sections.empty()) {
                fail("a Godot file starts with a [section]");
            } else {
                sections.back().properties.push_back(take_pair('\n', '\r'));
            }
        }
        return sections;
    }

private:
    static constexpr std::size_t most_items = 1'000'000;

    [[noreturn]] void fail(std::string_view cause) const {
        refuse("{}: {}", place_in(text_, at_), at_ >= text_.size() ? "the Godot file is cut off" : cause);
    }

    bool skip_white_space() {
        while (at_ < text_.size() && is_white_space(text_[at_])) {
            ++at_;
        }
        return at_ < text_.size();
    }

    /// Takes the text up to the first stop character that is outside all quotes and brackets, or up to the end.
    std::string_view take_until(char stop, char other_stop) {
        const std::size_t start = at_;
        int depth = 0;
        bool quoted = false;
        for (; at_ < text_.size(); ++at_) {
            if (quoted || depth > 0) { // This is where the megabytes of cells are.
                at_ =
                    std::min(at_ + length_until_any(text_.substr(at_), quoted ? "\"\\" : ")]}([{\""), text_.size() - 1);
            }
            const char byte = text_[at_];
            if (quoted) {
                quoted = byte != '"';
                at_ += byte == '\\' ? 1 : 0;
            } else if (depth == 0 && (byte == stop || byte == other_stop)) {
                break;
            } else {
                quoted = byte == '"';
                depth += byte == '(' || byte == '[' || byte == '{' ? 1 : 0;
                depth -= byte == ')' || byte == ']' || byte == '}' ? 1 : 0;
            }
        }
        if (quoted || depth != 0) {
            fail("a bracket is never closed");
        }
        return trimmed(text_.substr(start, at_ - start));
    }

    std::pair<std::string_view, std::string_view> take_pair(char stop, char other_stop) {
        const std::string_view key = take_until('=', '\n');
        if (at_ >= text_.size() || text_[at_] != '=') {
            fail("expected key = value");
        }
        ++at_;
        skip_white_space();
        return {key, take_until(stop, other_stop)};
    }

    Section take_heading() {
        ++at_;
        Section section{take_until(' ', ']')};
        while (skip_white_space() && text_[at_] != ']') {
            check_count(++items_, most_items, "sections and properties");
            section.attributes.push_back(take_pair(' ', ']'));
        }
        if (at_ >= text_.size()) {
            fail("a bracket is never closed");
        }
        ++at_;
        return section;
    }

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t items_ = 0;
};

} // namespace

std::vector<Section> parse_sections(std::string_view text) {
    return SectionParser(text).parse();
}

std::string_view value_of(const Fields& fields, std::string_view key) {
    for (const auto& [name, value] : fields) {
        if (name == key) {
            return unquoted(value);
        }
    }
    return {};
}

std::string_view argument_of(std::string_view value) {
    const std::size_t open = value.find('(');
    if (open == std::string_view::npos) {
        return {};
    }
    return unquoted(trimmed(value.substr(open + 1, value.find(')', open) - open - 1)));
}

std::optional<Point> vector_of(std::string_view value) {
    std::string_view numbers = value.starts_with("Vector2") ? argument_of(value) : "";
    const auto x = parse_real(take_field(numbers, ','));
    const auto y = parse_real(numbers);
    return x && y ? std::optional(Point(*x, *y)) : std::nullopt;
}

} // namespace fovscope::godot
