// A scene or a lesson in the part of an address after `#`. docs/file-formats.md describes the format.
#pragma once

#include "lessons/lesson.hpp"

namespace fovscope::lessons {

inline constexpr int link_version = 1;
inline constexpr std::size_t max_link_bytes = 1'000'000;
inline constexpr std::size_t max_linked_scene_bytes = std::size_t{4} << 20;

struct LinkedScene {
    Document document;
    std::optional<Rect> area{}; ///< the part of the map in view, if not all of it

    friend bool operator==(const LinkedScene&, const LinkedScene&) = default;
};

using Linked = std::variant<LinkedScene, Bookmark>;

/// Whether the text is meant as a link, with or without the address before its `#`. It may still be a faulty one.
bool is_link(std::string_view text);

/// Reads the text alone, and never a file or the network. Throws Problem with the cause.
Linked read_link(std::string_view text);

/// From the `#` on. Throws Problem for what is too large for a link.
std::string fragment_for(const Linked& linked);

/// The address of a page that runs fovscope, less any `#` part. Throws Problem if it is none.
std::string page_address_in(std::string_view typed);

/// The HTML of an iframe that shows the link as a figure.
std::string embed_code(std::string_view address, std::string_view fragment, std::string_view title);

} // namespace fovscope::lessons
