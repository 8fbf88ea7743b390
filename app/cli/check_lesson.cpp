#include "cli/input.hpp"
#include "lessons/audit.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/reader.hpp"
#include "support/text.hpp"

#include <ostream>

namespace fovscope::cli {
namespace {

lessons::Lesson lesson_in_link(std::string_view link) {
    const lessons::Linked linked = lessons::read_link(link);
    if (const auto* place = std::get_if<lessons::Bookmark>(&linked)) {
        return *place->lesson;
    }
    refuse("the link holds a scene, and not a lesson");
}

lessons::Lesson lesson_to_check(const std::string& file, std::istream& in) {
    if (file.starts_with(lesson_prefix)) {
        return *lessons::bookmark_at(file.substr(lesson_prefix.size())).lesson;
    }
    if (names_link(file)) {
        return lesson_in_link(file);
    }
    const std::string bytes = read_bytes(file, in);
    return is_link(bytes) ? lesson_in_link(bytes) : lessons::read_lesson(bytes, file == "-" ? "standard input" : file);
}

Exit run_check_lesson(const Arguments& arguments, Streams streams) {
    const lessons::Lesson lesson = lesson_to_check(*arguments.get("FILE"), streams.in);
    const lessons::Audit audit = lessons::audit(lesson);
    for (const std::string& fault : audit.faults) {
        streams.out << fault << '\n';
    }
    write_notes(audit.notes, streams.err);
    streams.out << fmt::format("{}: {}, {}, {}: {}.\n", lesson.title, counted(lesson.pages.size(), "page"),
                               counted(audit.claims, "claim"), counted(audit.questions, "question"),
                               audit.faults.empty() ? "all hold" : counted(audit.faults.size(), "fault"));
    return audit.faults.empty() ? Exit::done : Exit::found;
}

} // namespace

Subcommand check_lesson_command() {
    return {"check-lesson",
            "Check a lesson's stops, claims and answers against the algorithms",
            {{"FILE", "", "A lesson file, a link, - for standard input, or lesson:NAME", Occurs::required}},
            run_check_lesson};
}

} // namespace fovscope::cli
