#include "formats/text/line_kind.hpp"

#include "formats/numbers/number_grid.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "support/text.hpp"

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
    const std::string_view last_word = text.substr(text.find_last_of(" :") + 1);
    const std::size_t usual = usual_cells_in(last_word);
    return usual > 3 && 3 * usual >= 2 * character_count(last_word);
}

bool is_ascii_letter(char byte) {
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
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
    bool has_pair = false;
    for (char32_t previous = 0; !text.empty();) {
        const char32_t character = take_character(text);
        letters += is_word_character(character) ? 1U : 0U;
        drawing += is_drawn_wall(character) || character == '.' || character == 'x' ? 1U : 0U;
        has_pair = has_pair || (is_word_character(character) && is_word_character(previous) && character != previous &&
                                std::max(character, previous) > '9');
        repeats += character == previous && is_word_character(character) ? 1U : 0U;
        previous = character;
    }
    return has_pair && 2 * repeats < letters && letters * (heading ? 3 : 1) >= drawing;
}

bool has_word(std::string_view text) {
    std::size_t length = 0;
    bool vowel = false;
    bool varied = false;
    for (char32_t previous = 0; !text.empty();) {
        const char32_t character = take_character(text);
        const bool letter = character > '9' && (is_word_character(character) || (character | 0x20) == 'x');
        varied = letter && length > 0 && (varied || character != previous);
        vowel = letter && (vowel || character > 0x7f || is_among(character | 0x20, U"aeiouy"));
        length = letter ? length + 1 : 0;
        if (vowel && varied && length >= (character >= 0x3040 ? 2U : 3U)) {
            return true;
        }
        previous = character;
    }
    return false;
}

bool is_letter_ruler(std::string_view line) {
    std::string text = lowered(sample_of(line));
    std::erase(text, ' ');
    return text.size() > 2 && holds("abcdefghijklmnopqrstuvwxyz", text);
}

bool is_sketch_row(std::string_view line, std::size_t left) {
    const std::string_view text = sample_of(line);
    const bool is_rule = text.size() > 2 && text.find_first_not_of("-*_ ") == std::string_view::npos;
    const bool is_heading =
        text.starts_with('#') && is_wordy(text) && usual_cells_in(text.substr(text.find_first_not_of('#'))) == 0;
    if (text.empty() || is_rule || is_heading || has_word(text) || is_letter_ruler(text) ||
        text.find_first_of("0123456789=:;,\"'`()[]{}/\\^") != std::string_view::npos ||
        holds(" or vs vs. to e.g. i.e. ", ' ' + lowered(text) + ' ')) {
        return false;
    }
    // At the left edge a lone sign is more often a prompt or the mark of a comment, and two letters are a word.
    const bool has_cells = usual_cells_in(text) > (text.ends_with('.') ? 1U : 0U);
    const bool has_monsters = !is_wordy(text) && std::ranges::any_of(text, [](char byte) {
        return is_ascii_letter(byte) || byte == '&' || byte == '?';
    });
    return has_cells || has_monsters || indentation_of(line) > left;
}

std::size_t usual_cells_in(std::string_view text) {
    std::size_t count = 0;
    while (!text.empty()) {
        count += is_usual_cell(take_character(text)) ? 1U : 0U;
    }
    return count;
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
