// A scene or a lesson in the part of an address after `#`. docs/file-formats.md describes the format.
#pragma once

#include "scene/document.hpp"

namespace fovscope {

inline constexpr int link_version = 1;
inline constexpr std::size_t max_link_bytes = 1'000'000;
inline constexpr std::size_t max_linked_scene_bytes = std::size_t{4} << 20;
inline constexpr std::size_t max_lesson_bytes = std::size_t{1} << 20; ///< in a link or in a file

struct LinkedScene {
    Document document;
    std::optional<Rect> area{}; ///< the part of the map in view, if not all of it

    friend bool operator==(const LinkedScene&, const LinkedScene&) = default;
};

/// A page of a lesson, as the link states it. `lessons::read_link` finds or reads the lesson.
struct LinkedLesson {
    std::string name;                       ///< of a built-in lesson
    std::optional<std::string> source;      ///< or else the text of a lesson file
    std::string page;                       ///< from 1; not yet checked
    std::shared_ptr<const Document> view{}; ///< the page as the sender had it, if not as it is written
};

using LinkContent = std::variant<LinkedScene, LinkedLesson>;

/// Whether the text is meant as a link, with or without the address before its `#`. It may still be a faulty one.
bool is_link(std::string_view text);

/// Reads the text alone, and never a file or the network. Throws Problem with the cause.
LinkContent parse_link(std::string_view text);

/// The link from its `#` on. Throws Problem for what is too large for a link.
std::string link_fragment(const LinkContent& linked);

/// The address of a page that runs fovscope, less any `#` part. Throws Problem if it is none.
std::string page_address_in(std::string_view typed);

/// The HTML of an iframe that shows the link as a figure.
std::string embed_code(std::string_view address, std::string_view fragment, std::string_view title);

} // namespace fovscope
