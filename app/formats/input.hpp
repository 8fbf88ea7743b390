#pragma once

#include "formats/import.hpp"
#include "formats/parsing/json_file.hpp"
#include "formats/parsing/text_lines.hpp"

namespace fovscope {

/// A file as the readers get it. Each form of it is made once, when a reader first asks for it.
class Input {
public:
    Input(std::string_view file_bytes, Source from, ImportOptions chosen)
        : bytes(file_bytes), source(std::move(from)), options(std::move(chosen)) {}
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;

    /// The file as UTF-8. Throws Problem for binary data.
    std::string_view text();
    const TextLines& lines();
    /// Null for text that is not meant as JSON. Throws Problem for damaged JSON.
    const JsonFile* json();

    /// Whether the mark stands near the start or the end of the file, where formats name themselves.
    [[nodiscard]] bool has_mark(std::string_view mark) const;

    /// Makes these lines the whole text for the readers that follow.
    void narrow_to(TextLines lines);

    /// Records the levels that the file holds, and gives the index of the one that `options` ask for, or 0.
    std::size_t choose_level(std::vector<std::string> names);

    std::string_view bytes;
    Source source;
    ImportOptions options;
    std::vector<std::string> notes; ///< what was guessed before any reader had a grid, such as the encoding
    std::vector<std::string> levels;
    std::size_t level = 0;
    bool unfenced = false;

private:
    std::string converted_;
    std::optional<std::string_view> text_;
    std::optional<TextLines> lines_;
    std::optional<JsonFile> json_;
    bool tried_json_ = false;
};

} // namespace fovscope
