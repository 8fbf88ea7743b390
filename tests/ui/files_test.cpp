#include "formats/scene/scene_file.hpp"
#include "ui/driver.hpp"

#include <gmock/gmock.h>

namespace fovscope::ui {
namespace {

using fixtures::Driver;
using fixtures::Scratch;
namespace fs = std::filesystem;

void name_file(Driver& user, std::string_view name) {
    user.type(name);
    user.key(SDLK_RETURN);
}

TEST(Saving, TheTitleMarksChangesAndAColleagueGetsTheSameView) {
    const Scratch home;
    Driver user(home);
    user.click(user.at({8, 5}));
    user.key(SDLK_LEFT);
    user.click("line 3");
    user.click("Spiral path");
    EXPECT_THAT(SDL_GetWindowTitle(user.window().sdl_window()), testing::HasSubstr("*"));
    user.key(SDLK_s, KMOD_CTRL);
    name_file(user, "my caf\xc3\xa9 ## 100%s");
    EXPECT_STREQ(SDL_GetWindowTitle(user.window().sdl_window()), "my caf\xc3\xa9 ## 100%s.fov.json - fovscope");
    const Document saved = user.editor().document();

    user.key(SDLK_n, KMOD_CTRL);
    user.key(SDLK_RETURN);
    EXPECT_NE(user.scene(), saved.scene);
    user.click("File menu");
    user.click("Open recent");
    user.click("my caf\xc3\xa9 ## 100%s.fov.json");
    user.click("Discard"); // the new map
    EXPECT_EQ(user.editor().document(), saved);
}

TEST(Saving, AFailureSaysWhyAndTheWorkStaysOpen) {
    Scratch home;
    fs::permissions(home.write("locked.fov.json", "old"), fs::perms::owner_read);
    Driver user(home);
    user.click(user.at({8, 5}));
    user.close_window();
    user.click("Save");
    name_file(user, "locked.fov.json");
    user.click("Replace");
    EXPECT_EQ(user.dialog(), "Saving failed");
    EXPECT_FALSE(user.app().quitting);
    EXPECT_EQ(home.read("locked.fov.json"), "old");
    EXPECT_TRUE(user.session().own().unsaved());
}

TEST(Saving, ClosingOrOpeningOverChangesAsks) {
    Scratch home;
    Driver user(home);
    user.click(user.at({8, 5}));
    user.drop_file(home.write("other.txt", "###\n#@.\n"));
    EXPECT_EQ(user.dialog(), "Unsaved changes");
    user.key(SDLK_ESCAPE);
    EXPECT_EQ(user.scene().map.width(), 12);
    user.close_window();
    EXPECT_FALSE(user.app().quitting);
    user.click("Discard");
    EXPECT_TRUE(user.app().quitting);
    EXPECT_TRUE(find_recovered(home.path() / "data").empty());
}

TEST(Saving, AMapIsNeverOverwrittenWithAScene) {
    Scratch home;
    Driver user(home);
    user.drop_file(home.write("level.txt", "###\n#@.\n"));
    user.click(user.at({2, 1}));
    user.key(SDLK_s, KMOD_CTRL);
    user.key(SDLK_RETURN);
    EXPECT_EQ(home.read("level.txt"), "###\n#@.\n");
    EXPECT_EQ(home.read("level.fov.json"), scene_file_text(user.editor().document()));
    user.key(SDLK_t, KMOD_CTRL | KMOD_SHIFT);
    user.key(SDLK_RETURN);
    user.click("Replace");
    EXPECT_EQ(home.read("level.txt"), "###\n#@#\n");
}

TEST(Recovery, WorkThatWasNeverSavedIsOfferedBack) {
    const Scratch home;
    Scene painted;
    {
        Driver user(home);
        user.click(user.at({8, 5}));
        painted = user.scene();
    } // gone without being asked to quit
    {
        Driver user(home);
        user.click("Later");
        EXPECT_NE(user.scene(), painted);
    }
    Driver user(home);
    user.click("Recover");
    EXPECT_EQ(user.scene(), painted);
    EXPECT_TRUE(user.session().own().unsaved());
}

TEST(Opening, ABadFileLeavesTheSceneAlone) {
    Scratch home;
    Driver user(home);
    const Scene before = user.scene();
    user.drop_file(home.write("huge.map", "type octile\nheight 90000\nwidth 90000\nmap\n"));
    EXPECT_EQ(user.dialog(), "That cannot be opened");
    EXPECT_EQ(user.scene(), before);
}

TEST(Opening, TheImportDialogSetsTheLegend) {
    Scratch home;
    fs::create_directory(home.path() / "maps");
    home.write("maps/forest.txt", "#####\n#T@~#\n#####\n");
    Driver user(home);
    user.key(SDLK_o, KMOD_CTRL);
    user.click("maps/");
    user.click("forest.txt");
    user.click("Open");
    EXPECT_EQ(user.dialog(), "Import forest.txt");
    user.click("T");
    user.click("Open");
    EXPECT_EQ(user.scene().map.grid(), fixtures::grid_of("#####/##..#/#####"));
}

TEST(Opening, TheImportDialogAsksForALayer) {
    Scratch home;
    const auto layer = [](const std::string& name, const std::string& data) {
        return R"({"type":"tilelayer","width":2,"height":1,"name":")" + name + R"(","data":)" + data + "}";
    };
    Driver user(home);
    user.drop_file(
        home.write("two.tmj", R"({"type":"map","orientation":"orthogonal","width":2,"height":1,"tilewidth":8,)"
                              R"("tileheight":8,"tilesets":[],"layers":[)" +
                                  layer("grass", "[1,1]") + "," + layer("trees", "[0,2]") + "]}"));
    user.click("Layer");
    user.click("trees");
    user.click("Open");
    EXPECT_EQ(user.scene().map.grid(), fixtures::grid_of(".#"));
}

TEST(Pictures, OneKeySavesTheViewAndItOpensAsTheScene) {
    const Scratch home;
    Driver user(home);
    user.key(SDLK_LEFT);
    user.key(SDLK_F12);
    EXPECT_EQ(user.notice(), "Saved " + home.file("fovscope-001.png"));
    EXPECT_EQ(import_file(home.file("fovscope-001.png"), {}).document, user.editor().document());
    const Image view = decode_png(home.read("fovscope-001.png"));
    EXPECT_GT(view.width, 12 * user.app().view.panes()[0].cell_pixels);

    user.key(SDLK_F12, KMOD_SHIFT);
    user.key(SDLK_ESCAPE);
    const Image whole = decode_png(home.read("fovscope-002.png"));
    EXPECT_TRUE(whole.rgba == user.window().capture().rgba);
}

TEST(Pictures, TheKeyHeedsTheChoiceNotToStoreTheScene) {
    const Scratch home;
    Driver user(home);
    user.key(SDLK_e, KMOD_CTRL);
    user.click("Store the scene in the picture");
    user.key(SDLK_ESCAPE);
    user.key(SDLK_F12);
    EXPECT_FALSE(import_file(home.file("fovscope-001.png"), {}).is_scene);
}

TEST(Pictures, TheExportDialogAsksBeforeItOverwrites) {
    Scratch home;
    home.write("scene.svg", "old");
    Driver user(home);
    user.key(SDLK_e, KMOD_CTRL);
    user.click("SVG");
    user.click("My own");
    user.fill_in("Own caption", "a < b");
    user.click("Export…");
    user.key(SDLK_RETURN);
    EXPECT_EQ(user.dialog(), "Replace?");
    EXPECT_EQ(home.read("scene.svg"), "old");
    user.click("Replace");
    EXPECT_THAT(home.read("scene.svg"), testing::HasSubstr(">a &#60; b</text>"));
}

TEST(Pictures, ACancelledExportLeavesNothing) {
    const Scratch home;
    Driver user(home);
    user.key(SDLK_e, KMOD_CTRL | KMOD_SHIFT);
    user.click("Frames");
    user.click("Export…");
    user.post_key(SDLK_RETURN);
    while (user.app().exporter.writing().progress() == 0) {
        user.drain();
    }
    EXPECT_EQ(user.dialog(), "Exporting");
    user.key(SDLK_ESCAPE);
    EXPECT_EQ(user.dialog(), "");
    EXPECT_TRUE(fs::is_empty(home.path()));
}

TEST(Settings, TheThemeIsKeptInTheConfigFolder) {
    const Scratch home;
    Driver(home).key(SDLK_F3);
    Driver user(home);
    EXPECT_EQ(user.colour_at(user.app().view.area().min + 2.0), theme_named("light")[ColourRole::background]);
    EXPECT_TRUE(fs::exists(home.path() / "config" / "settings.json"));
}

} // namespace
} // namespace fovscope::ui
