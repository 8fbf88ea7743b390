// The session's four promises (see session/session.hpp), on random sequences of actions and against a simple model.
//
// Every state of a document has a number that no other has, written in binary along its top row. The model then needs
// to know only which number is where: on the screen, in the history of undo, in a file or on a page of the draft.
#include "session/user.hpp"
#include "support/random.hpp"

namespace fovscope {
namespace {

constexpr int number_bits = 12;
constexpr int welcome_number = -1;
const std::array<std::string, 2> file_names{"a.fov.json", "b.fov.json"};

Map numbered_map(int number) {
    Map map(number_bits, 3);
    for (int bit = 0; bit < number_bits; ++bit) {
        map.set_opaque({bit, 0}, (number >> bit & 1) != 0);
    }
    return map;
}

Document numbered(int number) {
    return {{numbered_map(number), {{0, 2}}}};
}

int number_of(const Scene& scene) {
    int number = 0;
    for (int bit = 0; bit < number_bits; ++bit) {
        number |= scene.map.opaque({bit, 0}) ? 1 << bit : 0;
    }
    return scene.map.width() == number_bits ? number : welcome_number;
}

/// What the model knows of one document, through all its edits.
struct Known {
    std::optional<int> stored{}; ///< the number that can be had again without an autosave
    std::string file{};          ///< the scene file that it was read from or saved in
    int last_in_file = 0;        ///< what that file held then
    bool saves_in_place = true;
};

struct Moment {
    int number;
    std::shared_ptr<Known> known;

    [[nodiscard]] bool unsaved() const { return known->stored != number; }
};

/// A document on the screen or set aside, with its undo and redo.
struct Trail {
    std::vector<Moment> moments;
    std::size_t now = 0;

    static Trail from(int number, Known known) { return {{{number, std::make_shared<Known>(std::move(known))}}}; }
    Moment& present() { return moments[now]; }
    void go_on_to(Moment next) {
        moments.resize(++now, next);
        moments.push_back(std::move(next));
    }
};

class Modelled {
public:
    explicit Modelled(std::uint64_t seed) : random_(seed) {}

    void act() {
        using Named = std::pair<std::string_view, void (Modelled::*)()>;
        constexpr auto actions = std::to_array<Named>({{"edit", &Modelled::edit},
                                                       {"edit", &Modelled::edit},
                                                       {"edit", &Modelled::edit},
                                                       {"undo", &Modelled::undo},
                                                       {"undo", &Modelled::undo},
                                                       {"redo", &Modelled::redo},
                                                       {"open a file", &Modelled::open_a_file},
                                                       {"paste a scene", &Modelled::paste_a_scene},
                                                       {"new map", &Modelled::new_map},
                                                       {"follow link", &Modelled::follow_link},
                                                       {"toggle lesson", &Modelled::toggle_lesson},
                                                       {"make page", &Modelled::make_page},
                                                       {"show a page", &Modelled::show_a_page},
                                                       {"discard draft", &Modelled::discard_draft},
                                                       {"press save", &Modelled::press_save},
                                                       {"press save", &Modelled::press_save},
                                                       {"change on disk", &Modelled::change_on_disk},
                                                       {"reload", &Modelled::reload},
                                                       {"crash and recover", &Modelled::crash_and_recover}});
        const auto [name, action] = any(actions);
        story += fmt::format("\n{}", name);
        (this->*action)();
        user_.settle();
    }

    void check() {
        Session& session = user_.session();
        ASSERT_EQ(user_.question(), "") << "a question that the model did not expect";
        ASSERT_EQ(session.lesson() != nullptr, in_lesson_);
        ASSERT_EQ(number_of(session.own().scene), own_.present().number);
        if (!in_lesson_) {
            ASSERT_EQ(number_of(user_.scene()), shown().present().number);
            ASSERT_EQ(session.editor.history().can_undo(), shown().now > 0);
        }
        ASSERT_EQ(user_.starred(), own_.present().unsaved() || !pages_.empty());
        std::vector<int> pages;
        for (std::size_t index = 0; session.maker && index < session.maker->draft.pages.size(); ++index) {
            pages.push_back(number_of(session.maker->draft.pages[index].document.scene));
        }
        ASSERT_THAT(pages, testing::UnorderedElementsAreArray(pages_));
        for (const auto& [name, number] : disk_) {
            ASSERT_EQ(number_of(import_file(user_.home.file(name), {}).document.scene), number) << name;
        }
        ASSERT_TRUE(session.editor.ready());
        ASSERT_EQ(session.editor.story().scene(), user_.scene());
        ASSERT_EQ(session.editor.story().timeline().result().count(),
                  visible_cells(user_.scene().map, user_.scene().query).count());
    }

    std::string story; ///< what has been done, for the report of a failure
    std::map<std::string, int> answers_given;

private:
    template <class All> typename All::value_type any(const All& all) {
        return all.at(static_cast<std::size_t>(random_.between(0, static_cast<int>(all.size()) - 1)));
    }

    Trail& shown() { return page_ ? *page_ : own_; }

    std::string reply(std::string_view question, const std::vector<std::string>& answers) {
        EXPECT_EQ(user_.question(), question);
        const std::string answer = any(answers);
        ++answers_given[fmt::format("{}: {}", question, answer)];
        story += fmt::format(", {}", answer);
        user_.answer(answer);
        return answer;
    }

    void edit() {
        Scene& scene = user_.editor().edit();
        const int number = ++last_number_;
        scene.map = numbered_map(number);
        scene.query.origin = {0, 2};
        if (!in_lesson_) {
            shown().go_on_to({number, shown().present().known});
        }
    }

    void undo() {
        user_.session().undo();
        shown().now -= !in_lesson_ && shown().now > 0 ? 1U : 0U;
    }

    void redo() {
        user_.session().redo();
        shown().now += !in_lesson_ && shown().now + 1 < shown().moments.size() ? 1U : 0U;
    }

    void written_to(const std::string& name) {
        for (const Moment& moment : own_.moments) {
            if (moment.known->file == name) {
                moment.known->stored.reset();
            }
        }
        last_written_ = name;
        const int number = disk_[name] = own_.present().number;
        *own_.present().known = {number, name, number};
    }

    /// Follows a save of the user's own document that has begun, and returns whether it was carried through.
    bool follow_save() {
        const Known known = *own_.present().known;
        if (!known.file.empty() && known.saves_in_place) {
            const std::string answer = disk_.at(known.file) == known.last_in_file
                                           ? "Replace"
                                           : reply("Changed on disk", {"Save as…", "Replace", "Cancel"});
            if (answer != "Save as…") {
                answer == "Replace" ? written_to(known.file) : void();
                return answer == "Replace";
            }
        }
        const std::string name = any(file_names);
        user_.name_file(name);
        if (disk_.contains(name) && reply("Replace?", {"Replace", "Replace", "Cancel"}) == "Cancel") {
            return false;
        }
        written_to(name);
        return true;
    }

    void press_save() {
        if (!in_lesson_ && !page_) {
            save(user_.session());
            follow_save();
        }
    }

    /// Follows the question about a changed page of the draft, and returns whether the user went on.
    bool follow_page_question() {
        if (!page_ || !page_->present().unsaved()) {
            return true;
        }
        const std::string answer = reply("This view is on no page", {"Add as page", "Discard", "Cancel"});
        if (answer == "Add as page") {
            pages_.push_back(page_->present().number);
        }
        return answer != "Cancel";
    }

    /// Follows the questions before the user's document is replaced, and returns whether it was.
    bool follow_guard() {
        if (!follow_page_question()) {
            return false;
        }
        page_.reset();
        const std::string answer =
            own_.present().unsaved() ? reply(unsaved_question, {"Save", "Discard", "Discard", "Cancel"}) : "Discard";
        in_lesson_ = in_lesson_ && answer == "Cancel";
        return answer == "Discard" || (answer == "Save" && follow_save());
    }

    void open_a_file() {
        const std::string name = any(file_names);
        if (!disk_.contains(name)) {
            return;
        }
        const bool again = own_.present().known->file == name;
        user_.open(name);
        last_written_.clear();
        if (follow_guard() && last_written_ != name) {
            const Trail opened = Trail::from(disk_[name], {disk_[name], name, disk_[name]});
            again ? own_.go_on_to(opened.moments[0]) : void(own_ = opened);
        }
    }

    void paste_a_scene() {
        const int number = ++last_number_;
        user_.paste(scene_file_text(numbered(number)));
        if (follow_guard()) {
            own_.go_on_to({number, std::make_shared<Known>()});
        }
    }

    void new_map() {
        const int number = ++last_number_;
        open_new_map(user_.session(), numbered_map(number));
        if (follow_guard()) {
            own_.go_on_to({number, std::make_shared<Known>()});
        }
    }

    void follow_link() {
        const int number = ++last_number_;
        user_.paste(lessons::fragment_for(LinkedScene{numbered(number)}));
        if (follow_guard()) {
            own_ = Trail::from(number, {number});
        }
    }

    void toggle_lesson() {
        in_lesson_ ? user_.session().close_lesson() : user_.session().open_lesson({lessons::lesson_named("radius")});
        in_lesson_ = !in_lesson_;
    }

    void make_page() {
        in_lesson_ = false;
        user_.make_page();
        pages_.push_back(shown().present().number);
        if (page_) {
            page_->present().known->stored = pages_.back();
        }
    }

    /// Only straight after a page is made, or from another page, since the model leaves out the question of a view
    /// that merely waits while a page is shown.
    void show_a_page() {
        if (in_lesson_ || pages_.empty()) {
            return;
        }
        if (!page_) {
            make_page();
        }
        const auto index = static_cast<std::size_t>(random_.between(0, static_cast<int>(pages_.size()) - 1));
        const int number = number_of(user_.session().maker->draft.pages.at(index).document.scene);
        show_page(user_.session(), index);
        if (follow_page_question()) {
            page_ = Trail::from(number, {number});
            random_.percent(50) ? edit() : void();
        }
    }

    void discard_draft() {
        if (in_lesson_ || pages_.empty()) {
            return;
        }
        stop_making(user_.session());
        if (follow_page_question()) {
            page_.reset();
            if (reply("Unsaved lesson", {"Discard", "Discard", "Cancel"}) == "Discard") {
                pages_.clear();
            }
        }
    }

    void change_on_disk() {
        const std::string name = any(file_names);
        user_.home.write(name, scene_file_text(numbered(disk_[name] = ++last_number_)));
    }

    /// A new run has no undo, except from a draft's changed page back to that page.
    void follow_restart(Known known) {
        own_ = Trail::from(own_.present().number, std::move(known));
        if (page_) {
            const int number = page_->present().number;
            const int stored = number_of(user_.session().maker->page().document.scene);
            page_ = Trail::from(stored, {stored});
            number == stored ? void() : page_->go_on_to({number, page_->present().known});
        }
    }

    void reload() {
        Known known = *own_.present().known;
        known.stored = own_.present().unsaved() ? std::nullopt : known.stored;
        user_.reload();
        follow_restart(known);
    }

    void crash_and_recover() {
        const Moment lost = own_.present();
        user_.crash();
        in_lesson_ = false;
        own_.present().number = welcome_number;
        follow_restart({welcome_number});
        if (lost.unsaved()) {
            reply("Recover unsaved work?", {"Recover"});
            if (page_ && page_->present().unsaved()) {
                reply("This view is on no page", {"Discard"});
            }
            page_.reset();
            own_ = Trail::from(lost.number, {.file = lost.known->file, .saves_in_place = false});
        }
    }

    Random random_;
    fixtures::User user_;
    int last_number_ = 0;
    Trail own_ = Trail::from(welcome_number, {welcome_number});
    std::optional<Trail> page_;
    bool in_lesson_ = false;
    std::vector<int> pages_;
    std::map<std::string, int> disk_;
    std::string last_written_;
};

TEST(SessionModel, RandomActionsLoseNothing) {
    std::map<std::string, int> answers_given;
    for (std::uint64_t seed = 1; seed <= 12; ++seed) {
        Modelled model(seed);
        for (int action = 1; action <= 100; ++action) {
            model.act();
            model.check();
            ASSERT_FALSE(HasFailure()) << "seed " << seed << ", after:" << model.story;
        }
        answers_given.merge(model.answers_given);
    }
    EXPECT_EQ(answers_given.size(), 14U) << "some answer was never tried: " << testing::PrintToString(answers_given);
}

} // namespace
} // namespace fovscope
