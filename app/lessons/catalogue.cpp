#include "lessons/catalogue.hpp"

#include "formats/parsing/text_encoding.hpp"
#include "lessons/reader.hpp"
#include "support/embedded.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope::lessons {
namespace {

std::vector<EmbeddedFile> lesson_files() {
    std::vector<EmbeddedFile> files;
    for (const EmbeddedFile& file : embedded_files()) {
        if (file.name.starts_with("resources/lessons/") && file.name.ends_with(".lesson.json")) {
            files.push_back(file);
        }
    }
    std::sort(files.begin(), files.end(), [](const auto& a, const auto& b) { return a.name < b.name; });
    return files;
}

std::string_view name_in(const EmbeddedFile& file) {
    const std::string_view rest = file.name.substr(file.name.find('-') + 1);
    return rest.substr(0, rest.find('.'));
}

std::shared_ptr<const Lesson> built_in(const EmbeddedFile& file) {
    Lesson lesson = read_lesson(file.bytes, file.name);
    lesson.name = name_in(file);
    return std::make_shared<const Lesson>(std::move(lesson));
}

std::shared_ptr<const Lesson> find_built_in(std::string_view name) {
    for (const EmbeddedFile& file : lesson_files()) {
        if (name_in(file) == name) {
            return built_in(file);
        }
    }
    return nullptr;
}

[[noreturn]] void refuse_name(std::string_view name) {
    refuse("there is no lesson \"{}\": `fovscope list lessons` prints their names", excerpt(name));
}

} // namespace

std::span<const std::shared_ptr<const Lesson>> catalogue() {
    static const auto all = [] {
        std::vector<std::shared_ptr<const Lesson>> read;
        for (const EmbeddedFile& file : lesson_files()) {
            auto lesson = built_in(file);
            const auto last_of_topic = std::find_if(read.rbegin(), read.rend(),
                                                    [&](const auto& other) { return other->topic == lesson->topic; });
            read.insert(last_of_topic == read.rend() ? read.end() : last_of_topic.base(), std::move(lesson));
        }
        return read;
    }();
    return all;
}

std::shared_ptr<const Lesson> lesson_named(std::string_view name) {
    auto lesson = find_built_in(name);
    if (!lesson) {
        refuse_name(name);
    }
    return lesson;
}

std::shared_ptr<const Lesson> lesson_after(const Lesson& lesson) {
    const auto all = catalogue();
    for (std::size_t index = 1; index < all.size(); ++index) {
        if (all[index - 1]->name == lesson.name) {
            return all[index];
        }
    }
    return nullptr;
}

Bookmark bookmark_at(std::string_view address) {
    const std::size_t colon = address.rfind(':');
    const std::string_view name = address.substr(0, colon);
    auto lesson = find_built_in(name);
    if (!lesson) {
        lesson = lesson_in_file(name);
    }
    if (!lesson) {
        refuse_name(name);
    }
    return page_of(std::move(lesson), colon == std::string_view::npos ? "1" : address.substr(colon + 1));
}

Bookmark page_of(std::shared_ptr<const Lesson> lesson, std::string_view page) {
    const long long number = parse_integer(page).value_or(0);
    if (number < 1 || number > std::ssize(lesson->pages)) {
        refuse(R"(the lesson "{}" has no page "{}": use 1 to {})", lesson->name.empty() ? lesson->title : lesson->name,
               excerpt(page), lesson->pages.size());
    }
    return {std::move(lesson), static_cast<std::size_t>(number - 1)};
}

Linked read_link(std::string_view text) {
    LinkContent content = parse_link(text);
    const auto* linked = std::get_if<LinkedLesson>(&content);
    if (linked == nullptr) {
        return std::get<LinkedScene>(std::move(content));
    }
    try {
        Bookmark place = page_of(linked->source ? std::make_shared<const Lesson>(read_lesson(*linked->source, "lesson"))
                                                : lesson_named(linked->name),
                                 linked->page);
        place.view = linked->view;
        return place;
    } catch (const Problem& problem) {
        refuse("the link: {}", problem.what());
    }
}

std::string fragment_for(const Linked& linked) {
    const auto* place = std::get_if<Bookmark>(&linked);
    if (place == nullptr) {
        return link_fragment(std::get<LinkedScene>(linked));
    }
    const Lesson& lesson = *place->lesson;
    return link_fragment(LinkedLesson{lesson.name, lesson.name.empty() ? std::optional(lesson.source) : std::nullopt,
                                      std::to_string(place->page + 1), place->view});
}

} // namespace fovscope::lessons
