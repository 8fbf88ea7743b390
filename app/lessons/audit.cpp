#include "lessons/audit.hpp"

#include "drawing/fonts.hpp"
#include "lessons/numbers.hpp"
#include "lessons/questions.hpp"
#include "support/problem.hpp"

namespace fovscope::lessons {
namespace {

void audit_question(const Question& question, const RunPosition& at, const std::string& path, Audit& found) {
    ++found.questions;
    const Solution solution = solve(question, at);
    if (solution.right.empty()) {
        found.faults.push_back(path + ".ask: it has no answer on this scene");
    } else if (!solution.accepts(stated_answer(question))) {
        found.faults.push_back(
            fmt::format("{}.ask.answer: the run gives {}", path, reply_text(question, solution.right.front())));
    }
    const auto* choices = std::get_if<ChoiceQuestion>(&question.form);
    if (choices != nullptr && choices->then && !find_anchor(at.timeline, *choices->then, at.step)) {
        found.faults.push_back(path + ".ask.then: that event never follows the page's stop");
    }
}

void audit_characters(std::string_view text, const std::string& path, Audit& found) {
    if (const auto missing = missing_glyphs(text, Surface::panel)) {
        found.faults.push_back(fmt::format("{}: {}", path, *missing));
    }
}

void audit_page_characters(const Page& page, const std::string& path, Audit& found) {
    for (const PageText& each : texts_of(page)) {
        audit_characters(each.text, fmt::format("{}.{}", path, each.path), found);
    }
    for (const CellLabel& label : page.document.scene.labels) {
        if (const auto missing = missing_glyphs(label.text, Surface::figure)) {
            found.faults.push_back(fmt::format("{}.scene.labels: {}", path, *missing));
        }
    }
}

/// False if the page's stop never comes.
bool audit_run(const Page& page, const std::string& path, Audit& found) {
    const Timeline timeline = run_of(page.document.scene);
    const auto step = find_anchor(timeline, page.stop);
    if (!step) {
        found.faults.push_back(path + ".stop: that event never happens");
        return false;
    }
    const RunPosition at{timeline, *step, page.stop};
    for (const auto* claims : {&page.claims, &page.outcome}) {
        for (const Claim& claim : *claims) {
            ++found.claims;
            const std::vector<std::string> faults = faults_of(claim, at);
            found.faults.insert(found.faults.end(), faults.begin(), faults.end());
        }
    }
    if (page.question) {
        audit_question(*page.question, at, path, found);
    }
    return true;
}

void audit_page(const Page& page, const std::string& path, Audit& found) {
    audit_page_characters(page, path, found);
    if (!audit_run(page, path, found)) {
        return;
    }
    for (const std::string& note : unseen_numbers(page)) {
        found.notes.push_back(fmt::format("{}.{}", path, note));
    }
}

} // namespace

std::vector<std::string> page_faults(const Page& page) {
    Audit found;
    audit_run(page, "page", found);
    return found.faults;
}

Audit audit(const Lesson& lesson) {
    Audit found;
    audit_characters(lesson.title, "title", found);
    audit_characters(lesson.topic, "topic", found);
    audit_characters(lesson.credit, "credit", found);
    for (std::size_t index = 0; index < lesson.pages.size(); ++index) {
        const std::string path = fmt::format("pages[{}]", index);
        try {
            audit_page(lesson.pages[index], path, found);
        } catch (const std::exception& error) {
            found.faults.push_back(fmt::format("{}: {}", path, error.what()));
        }
    }
    return found;
}

} // namespace fovscope::lessons
