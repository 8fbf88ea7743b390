#include "formats/parsing/text_encoding.hpp"

#include "support/accents.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <utf8.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <iterator>
#include <numeric>
#include <optional>

namespace fovscope {
namespace {

// Bounds on the work of decoding, each above what the largest map needs.
constexpr std::size_t most_wide_characters = 18'000'000;
constexpr std::size_t most_converted_characters = 64'000'000;
constexpr std::size_t sniffed_bytes = 1 << 16;

constexpr std::uint64_t top_bits = 0x8080808080808080;

std::uint64_t eight_bytes_at(std::string_view text, std::size_t at) {
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, &text[at], sizeof bytes);
    return bytes;
}

bool is_character(char32_t code) {
    return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

struct WideEncoding {
    std::size_t unit_bytes;
    bool big_endian;
    std::size_t mark_bytes;
};

std::optional<WideEncoding> wide_encoding_of(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xff\xfe\0\0"sv) || bytes.starts_with("\0\0\xfe\xff"sv)) {
        return WideEncoding{4, bytes[0] == 0, 4};
    }
    if (bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff")) {
        return WideEncoding{2, bytes[0] == '\xfe', 2};
    }
    // UTF-16 with no byte-order mark: nearly every high byte of a map is 0 (ASCII) or 0x25 (box drawing).
    const std::string_view start = bytes.substr(0, sniffed_bytes);
    for (const std::size_t high : {1U, 0U}) {
        std::size_t zeros = 0;
        std::size_t boxes = 0;
        for (std::size_t at = 0; at + 1 < start.size(); at += 2) {
            zeros += start[at + high] == 0 && start[at + 1 - high] != 0 ? 1U : 0U;
            boxes += start[at + high] == 0x25 ? 1U : 0U;
        }
        if (zeros > 0 && (zeros + boxes) * 20 >= start.size() * 9) {
            return WideEncoding{2, high == 0, 0};
        }
    }
    return std::nullopt;
}

std::string from_wide(std::string_view bytes, WideEncoding encoding) {
    bytes.remove_prefix(encoding.mark_bytes);
    if (bytes.size() % encoding.unit_bytes != 0) {
        refuse("it is cut off in the middle of a UTF-{} character", 8 * encoding.unit_bytes);
    }
    if (bytes.size() / encoding.unit_bytes > most_converted_characters) {
        refuse_long_text();
    }
    const auto take_unit = [&] {
        char32_t unit = 0;
        for (std::size_t at = 0; at < encoding.unit_bytes; ++at) {
            unit =
                unit << 8 | static_cast<unsigned char>(bytes[encoding.big_endian ? at : encoding.unit_bytes - 1 - at]);
        }
        bytes.remove_prefix(encoding.unit_bytes);
        return unit;
    };
    std::string text;
    text.reserve(bytes.size() / encoding.unit_bytes);
    while (!bytes.empty()) {
        char32_t character = take_unit();
        if (encoding.unit_bytes == 2 && character >> 10 == 0xd800 >> 10 && !bytes.empty()) {
            const char32_t low = take_unit();
            character = low >> 10 == 0xdc00 >> 10 ? 0x10000 + ((character & 0x3ff) << 10 | (low & 0x3ff)) : character;
        }
        if (!is_character(character)) {
            refuse("{}: this is not valid UTF-{}", place_in(text, text.size()), 8 * encoding.unit_bytes);
        }
        append_utf8(text, character);
    }
    return text;
}

std::string from_single_bytes(std::string_view bytes, std::vector<std::string>& notes) {
    std::array<std::size_t, 256> counts{};
    std::ranges::for_each(bytes, [&](char byte) { ++counts[static_cast<unsigned char>(byte)]; });
    const std::size_t high = std::accumulate(counts.begin() + 0x80, counts.end(), std::size_t{0});
    if (bytes.size() > most_converted_characters || high > most_wide_characters) {
        refuse_long_text();
    }
    // GBK, EUC and Shift JIS start a box-drawing character with one of these bytes. In code page 437 they are letters.
    if (const std::size_t leads = counts[0x84] + counts[0xa6] + counts[0xa8] + counts[0xa9];
        leads > 4 && 3 * leads > high) {
        refuse("it seems to be in an East Asian encoding such as GBK or Shift JIS: save it as UTF-8");
    }
    // 0xb7 is a middle dot in Windows-1252 and a box corner in code page 437. With no other box parts, it is the dot.
    const bool western = high == counts[0xb7] + counts[0xa0];
    notes.push_back(fmt::format("it is not UTF-8, so it was read as {}", western ? "Windows-1252" : "code page 437"));
    std::string text;
    text.reserve(bytes.size() + 2 * high);
    for (const char byte : bytes) {
        const auto code = static_cast<unsigned char>(byte);
        append_utf8(text, code < 0x80 || western ? code : from_code_page_437(code));
    }
    return text;
}

/// A terminal's codes start with ESC [ and end at the next letter.
std::string without_escapes(std::string_view bytes) {
    std::string plain(bytes.size(), ' ');
    std::size_t length = 0;
    bool in_code = false;
    for (const char byte : bytes) {
        if (byte == '\x1b' || (in_code && byte != '\n')) {
            in_code = byte == '\x1b' || byte == '[' || byte < '@';
        } else {
            plain[length++] = byte;
            in_code = false;
        }
    }
    plain.resize(length);
    return plain;
}

void refuse_binary(std::string_view bytes) {
    const std::string_view start = bytes.substr(0, sniffed_bytes);
    const auto controls =
        std::ranges::count_if(start, [](char byte) { return byte > 0 && byte < ' ' && (byte < '\t' || byte > '\r'); });
    if (bytes.find('\0') != std::string_view::npos || (controls > 2 && controls * 16 > std::ssize(start))) {
        refuse("it is binary data in no format that fovscope knows: use text, a number grid, numpy, Moving AI, Tiled, "
               "LDtk, Godot, REXPaint, PNG or a scene");
    }
}

} // namespace

void refuse_long_text() {
    refuse("it holds more text than a map within the limit of 4096x4096 cells");
}

std::string_view as_utf8(std::string_view bytes, std::string& converted, std::vector<std::string>& notes) {
    constexpr std::string_view mark = "\xef\xbb\xbf";
    if (const auto encoding = wide_encoding_of(bytes)) {
        converted = from_wide(bytes, *encoding);
        refuse_binary(converted);
        return converted;
    }
    const bool marked = bytes.starts_with(mark);
    while (bytes.starts_with(mark)) {
        bytes.remove_prefix(mark.size());
    }
    if (bytes.ends_with('\x1a')) { // the end-of-file mark of DOS
        bytes.remove_suffix(1);
    }
    if (bytes.substr(0, sniffed_bytes).find("\x1b[") != std::string_view::npos) {
        notes.emplace_back("dropped the terminal's colour codes");
        const std::string plain = without_escapes(bytes);
        converted = std::string(as_utf8(plain, converted, notes));
        return converted;
    }
    refuse_binary(bytes);
    const std::size_t ascii = ascii_length(bytes);
    const std::size_t valid = ascii + std::min(utf8::find_invalid(bytes.substr(ascii)), bytes.size() - ascii);
    if (valid == bytes.size()) {
        return bytes;
    }
    if (bytes.size() - valid < 3 && bytes[valid] == '\xe2' && character_count(bytes.substr(0, valid)) < valid) {
        refuse("{}: it is cut off in the middle of a UTF-8 character", place_in(bytes, valid));
    }
    if (marked) {
        refuse("{}: it is marked as UTF-8, but this is not valid UTF-8", place_in(bytes, valid));
    }
    converted = from_single_bytes(bytes, notes);
    return converted;
}

char32_t from_code_page_437(unsigned char byte) {
    constexpr std::u32string_view low = U" ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
    constexpr std::u32string_view high = U"⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
                                         U"└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ ";
    static_assert(low.size() == 0x20 && high.size() == 0x100 - 0x7f);
    if (byte < low.size()) {
        return low[byte];
    }
    return byte < 0x7f ? byte : high[byte - 0x7fU];
}

void append_multibyte_character(std::string& text, char32_t character) {
    utf8::unchecked::append(is_character(character) ? character : U'\ufffd', std::back_inserter(text));
}

char32_t take_multibyte_character(std::string_view& text) {
    const char* next = text.data();
    try {
        const char32_t character = utf8::next(next, next + text.size());
        text.remove_prefix(static_cast<std::size_t>(next - text.data()));
        return character;
    } catch (const utf8::exception&) {
        text.remove_prefix(1);
        return U'\ufffd';
    }
}

std::size_t character_count(std::string_view text) {
    std::size_t count = text.size();
    std::size_t at = 0;
    for (; at + 8 <= text.size();
         at += 8) { // The bytes that continue a character are those that start with the bits 10.
        const std::uint64_t bytes = eight_bytes_at(text, at);
        count -= static_cast<std::size_t>(((bytes & ~(bytes << 1) & top_bits) >> 7) * (top_bits >> 7) >> 56);
    }
    for (; at < text.size(); ++at) {
        count -= (text[at] & 0xc0) == 0x80 ? 1U : 0U;
    }
    return count;
}

std::size_t ascii_length(std::string_view text) {
    std::size_t at = 0;
    while (at + 8 <= text.size() && (eight_bytes_at(text, at) & top_bits) == 0) {
        at += 8;
    }
    while (at < text.size() && (text[at] & 0x80) == 0) {
        ++at;
    }
    return at;
}

std::string as_it_looks(std::string_view text) {
    if (ascii_length(text) == text.size()) {
        return std::string(text);
    }
    std::string shown;
    shown.reserve(text.size());
    while (!text.empty()) {
        const auto [character, length] = first_character(text);
        if (character == 0xa0) {
            shown += ' ';
        } else if (!is_accent(character) && character != 0x200b && character != 0xfe0f && character != 0xfeff) {
            append_utf8(shown, character);
        }
        text.remove_prefix(length);
    }
    return shown;
}

std::string place_in(std::string_view text, std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    return fmt::format("line {}, column {}", std::ranges::count(before, '\n') + 1,
                       character_count(before.substr(before.rfind('\n') + 1)) + 1);
}

std::string excerpt(std::string_view text) {
    constexpr int longest = 60;
    std::string shown;
    for (int count = 0; !text.empty() && count < longest; ++count) {
        const char32_t character = take_character(text);
        append_utf8(shown, character < ' ' || (character >= 0x7f && character < 0xa0) ? U' ' : character);
    }
    return text.empty() ? shown : shown + "...";
}

} // namespace fovscope
