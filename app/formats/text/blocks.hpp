// Finding the maps in any text: a post, a shell session, a level pack, or source code in whatever language.
//
// A map is a block of rows that resemble each other. A row is a string or a bracketed list, or else a bare line of
// cells. Nothing here knows a language: what is not part of such a block is passed over.
#pragma once

#include "formats/parsing/text_lines.hpp"

#include <deque>
#include <span>

namespace fovscope {

struct TextBlock {
    TextLines rows;
    bool numbers = false;
    std::string dropped{};       ///< what was taken off each row, in words
    std::string fault{};         ///< why it cannot be read
    bool had_side_notes = false; ///< words were cut from the right of some rows
};

/// Owns the rows that had to be rewritten. All other rows are views of the file's text.
using RowStore = std::deque<std::string>;

/// Every block that may be a map, in the order of the text. `walls` holds the characters that the user has named as
/// walls, which are never taken for the marks of a comment or a heading.
std::vector<TextBlock> find_maps(const TextLines& lines, std::string_view walls, RowStore& store);

/// The column at which the leftmost of the rows starts.
std::size_t left_edge_of(std::span<const TextLine> rows);

/// Cuts a legend, or a remark such as `<- here`, from the right of a map's rows. Gives the numbers of those lines.
std::vector<std::size_t> cut_side_notes(TextLines& lines);

/// Finds every run of strings or of bracketed lists, whether or not it looks like a map.
std::vector<TextBlock> wrapped_blocks(const TextLines& lines, RowStore& store);

/// Drops first and last lines that are unlike the rows between them, such as a header or a ruler, and cuts free a row
/// that shares its line with code, as in `m = """####`. `above` and `below` are the lines of words next to the block,
/// or are empty.
void trim_block(TextBlock& block, TextLine above, TextLine below, std::string_view walls, RowStore& store);

} // namespace fovscope
