// Shortcuts in a browser and on a Mac.
#include "ui/commands.hpp"
#include "ui/driver.hpp"

#include <map>

namespace fovscope::ui {
namespace {

std::string keys_for(std::string_view label) {
    for (const CommandGroup& group : command_groups()) {
        if (const auto found = std::ranges::find(group.commands, label, &Command::label);
            found != group.commands.end()) {
            return keys_text(*found);
        }
    }
    return "no such command";
}

class HostKeys : public testing::Test {
protected:
    void TearDown() override { key_host() = before_; }

private:
    KeyHost before_ = key_host();
};

TEST(Keys, ASignThatIsTypedWithCtrlHeldKeepsItsCtrl) {
    const SDL_Keysym minus{.scancode = SDL_SCANCODE_MINUS, .sym = SDLK_MINUS, .mod = KMOD_LCTRL};
    const std::vector<Shortcut> readings =
        readings_of(minus, "-", [](SDL_Scancode) { return SDL_Keycode{SDLK_MINUS}; });
    EXPECT_EQ(readings.at(0), (Shortcut{SDLK_MINUS, true}));
}

TEST_F(HostKeys, NoStandInIsKeptTooOrTakesAnothersKey) {
    for (const KeyHost host : {KeyHost{true, false}, KeyHost{false, true}, KeyHost{true, true}}) {
        std::map<std::tuple<SDL_Keycode, bool, bool, bool>, Shortcut> meanings;
        for (const CommandGroup& group : command_groups()) {
            for (const Command& command : group.commands) {
                for (const Shortcut key : command.keys) {
                    const Shortcut pressed = usable(key, host);
                    EXPECT_FALSE(host_keeps(pressed, host)) << command.label;
                    const std::tuple name{pressed.key, pressed.ctrl, pressed.shift, pressed.alt};
                    EXPECT_EQ(meanings.try_emplace(name, key).first->second, key) << command.label;
                }
            }
        }
    }
}

TEST_F(HostKeys, AreNamedAsTheyArePressed) {
    key_host() = {};
    EXPECT_EQ(keys_for("Close the lesson"), "Ctrl+W");
    key_host() = {.browser = true};
    EXPECT_EQ(keys_for("Close the lesson"), "Alt+W");
    EXPECT_EQ(keys_for("Generate rooms"), "Alt+Shift+1");
    EXPECT_EQ(keys_for("Save as text…"), "Alt+Shift+T");
    EXPECT_EQ(keys_for("Present"), "Alt+P");
    EXPECT_EQ(keys_for("Undo"), "Ctrl+Z");
    key_host() = {.mac = true};
    EXPECT_EQ(keys_for("Undo"), "Cmd+Z");
    EXPECT_EQ(hint_for(CommandId::add_page), "Add this view as a page (Cmd+Return)");
    EXPECT_EQ(keys_for("Pan"), "Cmd+arrows");
    EXPECT_EQ(keys_for("Hunt"), "Option+H");
    EXPECT_TRUE(keys_for("Choose an answer").starts_with("Option+Shift+1"));
}

TEST_F(HostKeys, InABrowserOnlyTheStandInActs) {
    key_host() = {.browser = true};
    const fixtures::Scratch home;
    fixtures::Driver user(home);
    user.key(SDLK_t, KMOD_LCTRL);
    EXPECT_FALSE(user.session().lesson());
    user.key(SDLK_t, KMOD_LALT);
    EXPECT_TRUE(user.session().lesson());
    user.key(SDLK_w, KMOD_RALT);
    EXPECT_FALSE(user.session().lesson());
    user.key(SDLK_k);
    user.key(SDLK_z, KMOD_LGUI);
    EXPECT_TRUE(user.editor().history().can_redo());
}

} // namespace
} // namespace fovscope::ui
