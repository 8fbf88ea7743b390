#include "platform/process.hpp"
#include "support/scratch.hpp"

#include <gmock/gmock.h>

namespace fovscope {
namespace {

platform::JobOutcome start_program(std::map<std::string, std::optional<std::string>> variables,
                                   const std::string& arguments = "") {
    const fixtures::Scratch home;
    variables.insert({{"PROGRAM", FOVSCOPE_PROGRAM},
                      {"XDG_CONFIG_HOME", home.path()},
                      {"XDG_DATA_HOME", home.path()},
                      {"XDG_RUNTIME_DIR", home.path()}});
    return platform::run_job({"exec \"$PROGRAM\" " + arguments, "", variables, std::chrono::seconds(60)}, Progress());
}

TEST(Starting, WithNoDisplayItSaysSoAndEnds) {
    const platform::JobOutcome outcome = start_program({{"DISPLAY", std::nullopt}, {"WAYLAND_DISPLAY", std::nullopt}});
    EXPECT_EQ(outcome.code, 2);
    EXPECT_THAT(outcome.errors, testing::HasSubstr("no display"));
}

TEST(Starting, WithAnOldOpenGlItSaysSoAndEnds) {
    const platform::JobOutcome outcome = start_program({{"MESA_GL_VERSION_OVERRIDE", "2.1"}});
    EXPECT_EQ(outcome.code, 2);
    EXPECT_THAT(outcome.errors, testing::HasSubstr("OpenGL 3.3"));
}

TEST(Exporting, WithNoEglItDrawsOnTheDisplay) {
    const fixtures::Scratch folder;
    const std::string render = "render lesson:tour -o '" + folder.file("picture.png") + "'";
    // With no vendor's library behind it, EGL has no device to draw on.
    const std::string vendors = "__EGL_VENDOR_LIBRARY_FILENAMES";

    const platform::JobOutcome with_neither = start_program(
        {{vendors, folder.file("none")}, {"DISPLAY", std::nullopt}, {"WAYLAND_DISPLAY", std::nullopt}}, render);
    EXPECT_EQ(with_neither.code, 2);
    EXPECT_THAT(with_neither.errors, testing::HasSubstr("OpenGL 3.3"));

    ASSERT_EQ(start_program({{"DISPLAY", std::nullopt}}, render).code, 0);
    const std::string offscreen = folder.read("picture.png");
    std::filesystem::remove(folder.file("picture.png"));
    const platform::JobOutcome on_display = start_program({{vendors, folder.file("none")}}, render);
    ASSERT_EQ(on_display.code, 0) << on_display.errors;
    EXPECT_TRUE(folder.read("picture.png") == offscreen);
}

} // namespace
} // namespace fovscope
