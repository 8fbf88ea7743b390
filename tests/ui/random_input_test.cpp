// A seeded storm of input. It passes if nothing crashes, ImGui and OpenGL report nothing, and the window still tells
// the truth.
#include "support/random.hpp"
#include "support/text.hpp"
#include "ui/commands.hpp"
#include "ui/driver.hpp"

#include <iostream>

namespace fovscope::ui {
namespace {

using fixtures::Driver;

long long number_from_environment(const char* name, long long otherwise) {
    const char* text = SDL_getenv(name);
    return parse_integer(text != nullptr ? text : "").value_or(otherwise);
}

class Storm {
public:
    Storm(Driver& user, std::uint64_t seed) : user_(user), random_(seed) {
        for (const CommandGroup& group : command_groups()) {
            for (const Command& command : group.commands) {
                if (!command.keys.empty()) {
                    keys_.push_back(command.keys.front());
                }
            }
        }
    }

    void act() {
        if (Driver::shows("Up") && Driver::shows("Name")) {
            answer_file_dialog();
            return;
        }
        const int roll = random_.between(0, 99);
        if (roll < 2) {
            user_.post_key(SDLK_SPACE);
        } else if (roll < 36) {
            press_key();
        } else if (roll < 56) {
            user_.post_click(pick(all_landmarks()).centre());
        } else if (roll < 70) {
            user_.post_click(anywhere(), any_button());
        } else if (roll < 76) {
            touch();
        } else if (roll < 84) {
            drag();
        } else if (roll < 89) {
            user_.post_move(anywhere());
            user_.post_wheel(random_.between(-6, 6));
        } else if (roll < 93) {
            user_.post_text(
                pick(std::vector<std::string>{"0", "7", "-3", "2.5", "1e9", "%s%n##", "bump 3,4", "\xc3\xa9"}));
        } else if (roll < 99) {
            user_.post_key(random_.percent(65) ? SDLK_ESCAPE : SDLK_RETURN);
        } else if (random_.percent(30)) {
            SDL_SetWindowSize(user_.window().sdl_window(), 1920, 1080); // which has room for larger text
            user_.post_key(SDLK_EQUALS, KMOD_CTRL);
        } else {
            SDL_SetWindowSize(user_.window().sdl_window(), random_.between(480, 1500), random_.between(360, 1000));
        }
    }

private:
    template <class Value> Value pick(const std::vector<Value>& values) {
        return values.at(static_cast<std::size_t>(random_.between(0, static_cast<int>(values.size()) - 1)));
    }

    Uint8 any_button() {
        return pick(
            std::vector<Uint8>{SDL_BUTTON_LEFT, SDL_BUTTON_LEFT, SDL_BUTTON_LEFT, SDL_BUTTON_RIGHT, SDL_BUTTON_MIDDLE});
    }

    Point anywhere() {
        const Rect area = random_.percent(60) ? user_.app().view.area() : Rect{{-20, -20}, {1520, 920}};
        return area.min + area.size() * Point{random_.between(0, 999), random_.between(0, 999)} / 1000.0;
    }

    void press_key() {
        const Shortcut key = user_.app().dialogs.empty() || random_.percent(60) ? pick(keys_) : Shortcut{SDLK_ESCAPE};
        user_.post_key(key.key, (key.ctrl ? KMOD_CTRL : 0) | (key.shift ? KMOD_SHIFT : 0));
    }

    void drag() {
        const Uint8 button = any_button();
        user_.post_move(random_.percent(25) ? user_.at(user_.scene().query.origin) : anywhere());
        user_.post_button(button, true);
        for (int leg = random_.between(1, 3); leg > 0; --leg) {
            user_.post_move(anywhere());
            if (random_.percent(10)) {
                press_key();
            }
        }
        user_.post_button(button, false);
    }

    /// In any order, with some liftings lost.
    void touch() {
        for (int count = random_.between(2, 7); count > 0; --count) {
            SDL_Event event{};
            event.type = pick(std::vector<SDL_EventType>{SDL_FINGERDOWN, SDL_FINGERMOTION, SDL_FINGERUP});
            event.tfinger.touchId = 1;
            event.tfinger.fingerId = random_.between(1, 3);
            event.tfinger.x = static_cast<float>(random_.between(-5, 105)) / 100;
            event.tfinger.y = static_cast<float>(random_.between(-5, 105)) / 100;
            SDL_PushEvent(&event);
        }
    }

    /// With plain names only, so that nothing is read or written outside the scratch folder.
    void answer_file_dialog() {
        if (random_.percent(50)) {
            user_.post_text(pick(std::vector<std::string>{"a", "a.fov.json", "b.txt", "fovscope-001.png"}));
            user_.post_key(SDLK_RETURN);
            user_.drain();
        }
        user_.post_key(SDLK_ESCAPE);
    }

    Driver& user_;
    Random random_;
    std::vector<Shortcut> keys_;
};

TEST(RandomInput, NothingBreaks) {
    const long long actions = number_from_environment("FOVSCOPE_STORM_ACTIONS", 600);
    const fixtures::Scratch home;
    Launch launch = Driver::launch_in(home, welcome().document);
    launch.ui_scale = 0;
    Driver user(std::move(launch));
    Storm storm(user, static_cast<std::uint64_t>(number_from_environment("FOVSCOPE_STORM_SEED", 1)));
    long long checked = 0;
    long long while_playing = 0;
    long long while_working = 0;
    long long in_dialogs = 0;
    for (long long action = 0; action < actions; ++action) {
        // Filling pixels is most of a frame's time on a software driver, and is seldom where a fault lies.
        action % 50 == 0 ? glDisable(GL_RASTERIZER_DISCARD) : glEnable(GL_RASTERIZER_DISCARD);
        while_playing += user.session().playback.playing() ? 1 : 0;
        while_working += Worker::any_busy() ? 1 : 0;
        in_dialogs += user.dialog().empty() ? 0 : 1;
        storm.act();
        user.drain();
        user.app().quitting = false;
        const Scene& scene = user.scene();
        if (scene.map.width() * scene.map.height() > 20'000) {
            user.session().open(welcome());
        } else if (user.editor().ready() && user.editor().story().timeline().recording() != Recording::refused) {
            ASSERT_TRUE(user.editor().story().timeline().result() == visible_cells(scene.map, scene.query))
                << "action " << action;
            ++checked;
        }
    }
    EXPECT_GT(checked, actions / 4);
    // A storm that sits in one dialog would prove nothing.
    EXPECT_LT(in_dialogs, actions * 3 / 4);
    EXPECT_GT(user.editor().revision(), actions / 30);
    std::cout << fmt::format(
        "{} actions: {} in dialogs, {} in playback, {} during background work; {} changes of scene\n", actions,
        in_dialogs, while_playing, while_working, user.editor().revision());
}

} // namespace
} // namespace fovscope::ui
