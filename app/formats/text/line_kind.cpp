#include "formats/text/line_kind.hpp"

#include "formats/numbers/number_grid.hpp"
#include "formats/parsing/text_encoding.hpp"

namespace fovscope {
namespace {

bool is_word_character(char32_t character) {
    const char32_t lower = character | 0x20;
    return (lower >= 'a' && lower <= 'z' && lower != 'x') || (character >= '0' && character <= '9') ||
           (character >= 0xc0 && character < 0x2000) || (character >= 0x3040 && character < 0xd800);
}

/// Whether the line is code without words, such as "```", "]]);" or "w = 7". A long run of one symbol is terrain.
bool is_bare_code(std::string_view text) {
    if (text.find_first_not_of("[]{}()\"'`;,=\\/* ") != std::string_view::npos) {
        const bool assigns =
            text.substr(1).starts_with(" = ") || (text.size() > 2 && text[1] == '=' && is_digit(text[2]));
        return assigns && is_word_character(static_cast<unsigned char>(text[0]));
    }
    const bool repeats = text.size() > 3 && text.find_first_not_of(text[0]) == std::string_view::npos;
    return !repeats && !is_empty_row(text) &&
           (text.find_first_of("[]{}()\"'`") != std::string_view::npos || holds(text, "/*") || holds(text, "*/"));
}

/// Whether the last word is a row of cells, as in a log that prints a map after each line's prefix.
bool ends_in_cells(std::string_view text) {
    std::size_t usual = 0;
    const std::string_view last_word = text.substr(text.find_last_of(" :") + 1);
    for (std::string_view rest = last_word; !rest.empty();) {
        usual += is_usual_cell(take_character(rest)) ? 1U : 0U;
    }
    return usual > 3 && 3 * usual >= 2 * character_count(last_word);
}

} // namespace

LineKind kind_of_line(std::string_view line) {
    const std::string_view text = sample_of(line);
    if (text.empty()) {
        return LineKind::blank;
    }
    const bool wordy = is_wordy(text);
    if ((wordy || text.find_first_of("#@") == std::string_view::npos) && is_number_row(line)) {
        return LineKind::numbers;
    }
    return (wordy && !ends_in_cells(text)) || is_bare_code(text) ? LineKind::words : LineKind::drawn;
}

bool is_wordy(std::string_view text) {
    text = sample_of(text);
    const bool heading = text.starts_with('#') && text.find("# ") == text.find_first_not_of('#') - 1;
    std::size_t letters = 0;
    std::size_t drawing = 0;
    std::size_t repeats = 0; // Letters that draw a wall repeat, and those of words seldom do.
    bool has_word = false;
    for (char32_t previous = 0; !text.empty();) {
        const char32_t character = take_character(text);
        letters += is_word_character(character) ? 1U : 0U;
        drawing += is_drawn_wall(character) || character == '.' || character == 'x' ? 1U : 0U;
        has_word = has_word || (is_word_character(character) && is_word_character(previous) && character != previous &&
                                std::max(character, previous) > '9');
        repeats += character == previous && is_word_character(character) ? 1U : 0U;
        previous = character;
    }
    return has_word && 2 * repeats < letters && letters * (heading ? 3 : 1) >= drawing;
}

bool is_usual_cell(char32_t character) {
    return is_drawn_wall(character) || is_among(character, U".@·|■⬛");
}

bool is_empty_row(std::string_view line) {
    const std::string_view text = sample_of(line);
    return text.find_first_not_of(" \t,;\"") == std::string_view::npos &&
           (!holds(text, "\"") || holds(text, "\"\",") || holds(text, "\"\";\""));
}

} // namespace fovscope
