#include "formats/link/packing.hpp"
#include "formats/scene/scene_file.hpp"
#include "lessons/anchors.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/samples.hpp"
#include "platform/platform.hpp"
#include "support/command_line.hpp"
#include "support/documents.hpp"
#include "support/problem.hpp"
#include "support/scratch.hpp"
#include "support/text.hpp"

#include <gmock/gmock.h>

namespace fovscope::lessons {
namespace {

using fixtures::fovscope_with;
using testing::HasSubstr;

std::string link_refusal(std::string_view link) {
    try {
        read_link(link);
    } catch (const Problem& problem) {
        return problem.what();
    }
    return "it was read";
}

LinkedScene room_in_view() {
    Document document = fixtures::document_of(fixtures::pillared_room);
    document.view_state = {
        .step = 12, .overlays = {{"one-way", true}}, .comparison = OtherSettings{fov::Algorithm::strict}};
    document.view_state.annotations.push_back({Annotation::Kind::text, {2, 2}, {2, 2}, "<b>50% & #1</b> → é"});
    return {document, Rect{{1.25, 2}, {7, 6.5}}};
}

TEST(Links, BringBackAnyScene) {
    std::mt19937 random(5);
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        for (int round = 0; round < 5; ++round) {
            const LinkedScene sent{{fixtures::random_scene(random, info.algorithm, 20)}};
            const std::string link = "https://example.org/fov/" + fragment_for(sent);
            ASSERT_TRUE(is_link(link));
            EXPECT_TRUE(std::get<LinkedScene>(read_link(link)) == sent) << link;
            EXPECT_THAT(link, testing::MatchesRegex(".*#[A-Za-z0-9=&_-]*[A-Za-z0-9]"));
        }
    }
}

TEST(Links, SurviveWhatMailAndChatDoToThem) {
    const std::string link = fragment_for(room_in_view());
    std::string mangled;
    for (const char sign : link) {
        mangled += sign == ',' ? "%2C" : (sign == '&' ? "&amp;" : (sign == '=' ? "%3d" : std::string(1, sign)));
        mangled += mangled.size() % 72 == 0 ? "\r\n" : "";
    }
    for (const std::string& text :
         {link, mangled, "  example.org/" + link + ").\n", "#embed&later=1&" + link.substr(1)}) {
        ASSERT_TRUE(is_link(text)) << text;
        EXPECT_TRUE(std::get<LinkedScene>(read_link(text)) == room_in_view()) << text;
    }
}

TEST(Links, NameABuiltInLessonAndCarryAnyOther) {
    EXPECT_EQ(fragment_for(bookmark_at("radius")), "#lesson=radius");
    EXPECT_EQ(fragment_for(bookmark_at("radius:2")), "#lesson=radius:2");
    EXPECT_EQ(std::get<Bookmark>(read_link("#lesson=radius:2")).page, 1U);

    const std::string source = lesson_named("radius")->source;
    const auto own = std::get<Bookmark>(
        read_link(fragment_for(Bookmark{std::make_shared<const Lesson>(read_lesson(source, "own")), 1})));
    EXPECT_EQ(own.lesson->source, source);
    EXPECT_EQ(own.lesson->name, "");
    EXPECT_EQ(own.page, 1U);
}

TEST(Links, ALessonsLinkCarriesTheReadersOwnView) {
    const auto view = std::make_shared<const Document>(room_in_view().document);
    for (Bookmark sent :
         {bookmark_at("radius:2"), Bookmark{std::make_shared<const Lesson>(fixtures::sample_lesson(""))}}) {
        const std::string plain = fragment_for(sent);
        EXPECT_EQ(std::get<Bookmark>(read_link(plain)).view, nullptr);
        sent.view = view;
        const std::string link = fragment_for(sent);
        EXPECT_THAT(link, testing::StartsWith(plain + "&view="));
        const auto received = std::get<Bookmark>(read_link(link));
        EXPECT_EQ(received.page, sent.page);
        EXPECT_TRUE(document_at(received) == *view);
        EXPECT_THROW(read_link(link.substr(0, link.size() - 9)), Problem);
    }
}

TEST(Links, OfVersionOneStillOpen) {
    const std::string stored = platform::read_file(FOVSCOPE_TESTS_DIR "/fixtures/links-v1.txt", max_link_bytes);
    const auto lines = split(trimmed(stored), '\n');
    ASSERT_EQ(lines.size(), 2U);
    const auto scene = std::get<LinkedScene>(read_link(lines[0]));
    EXPECT_EQ(scene.document.scene.query.origin, (Cell{0, 1}));
    EXPECT_TRUE(scene.document.scene.map.opaque({3, 1}));
    EXPECT_EQ(scene.document.view_state.step, 7U);
    EXPECT_EQ(scene.area, (Rect{{0, 0}, {5.5, 3}}));
    const auto place = std::get<Bookmark>(read_link(lines[1]));
    EXPECT_EQ(place.lesson->pages.at(place.page).text, "The second page.");
}

TEST(Links, CutOffAnywhereAreRefused) {
    const std::string link = fragment_for(room_in_view());
    for (std::size_t length = 1; length + 1 < link.size(); ++length) {
        EXPECT_THROW(read_link(link.substr(0, length)), Problem) << length;
    }
    EXPECT_THAT(link_refusal(link.substr(0, link.size() - 9)), HasSubstr("cut off"));
}

TEST(Links, WithAChangedLetterNeverOpenAnotherScene) {
    const std::string link = fragment_for(room_in_view());
    const std::size_t start = link.find("scene=");
    ASSERT_NE(start, std::string::npos);
    for (std::size_t at = start; at < link.size(); ++at) {
        std::string damaged = link;
        damaged[at] = damaged[at] == 'x' ? 'y' : 'x';
        if (link_refusal(damaged) == "it was read") {
            EXPECT_TRUE(std::get<LinkedScene>(read_link(damaged)) == room_in_view()) << at;
        }
    }
}

TEST(Links, ThatAreFaultySayWhy) {
    const std::string scene = packed(R"({"map": ["@."]})", 100);
    const std::vector<std::pair<std::string, std::string>> cases{
        {"#v=2&whatever", "newer version"},
        {"#v=x&scene=" + scene, "not a version"},
        {"#v=1&area=5,5,9,9&scene=" + scene, "area"},
        {"#v=1&area=0,0,nan,1&scene=" + scene, "area"},
        {"#v=1&scene=" + packed("@..#", 100), "not a scene"},
        {"#v=1&pages=" + scene, "format"},
        {"#v=1&scene=" + packed(std::string(max_linked_scene_bytes + 1, ' '), 2 * max_linked_scene_bytes), "4 MB"},
        {"#v=1&scene=" + std::string(max_link_bytes, 'A'), "1,000,000"},
        {"#lesson=radius:99", "no page"},
        {"https://example.org/map.txt", "fetches nothing"}};
    for (const auto& [link, cause] : cases) {
        EXPECT_THAT(link_refusal(link), HasSubstr(cause));
    }
}

TEST(Links, NeverReadAFile) {
    const fixtures::Scratch folder;
    const std::string file = (folder.path() / "own.lesson.json").string();
    platform::write_file(file, fixtures::lesson_with(""));
    ASSERT_EQ(fovscope_with({"compute", "lesson:" + file + ":1"}).status, 0);
    EXPECT_THAT(link_refusal("#lesson=" + file), HasSubstr("there is no lesson"));
    const std::string tiled = R"({"type": "map", "tilesets": [{"source": "own.lesson.json"}], "layers": []})";
    EXPECT_THAT(link_refusal("#v=1&scene=" + packed(tiled, 1000)), HasSubstr("\"map\" is missing"));
}

TEST(Links, AreNotMistakenForMapsOrScenes) {
    for (const std::string_view text :
         {"####\n#@v#\n####", "#v=#", "#", "", R"({"text":"#lesson=tour"})", "maps/a#1.txt"}) {
        EXPECT_FALSE(is_link(text)) << text;
    }
}

TEST(Links, EmbedWithTheirTextAsText) {
    EXPECT_THAT(embed_code("https://example.org/", "#v=1&scene=x", R"("><b>)"),
                testing::StartsWith(
                    R"(<iframe src="https://example.org/?embed#v=1&amp;scene=x" title="&#34;&#62;&#60;b&#62;" )"));
    EXPECT_EQ(page_address_in(" https://example.org/fov/#lesson=tour"), "https://example.org/fov/");
    for (const std::string_view address :
         {"example.org", "ftp://example.org/", "https://", "https://a b", "https://a\"b"}) {
        EXPECT_THROW(page_address_in(address), Problem) << address;
    }
}

TEST(Links, StandForAFileOnTheCommandLine) {
    const std::string link = "https://example.org/" + fragment_for(room_in_view());
    const std::string file = scene_file_text(room_in_view().document);
    for (const std::string command : {"compute", "trace", "convert"}) {
        const fixtures::Outcome expected = fovscope_with({command, "-"}, file);
        ASSERT_EQ(expected.status, 0);
        EXPECT_EQ(fovscope_with({command, link}).out, expected.out);
        EXPECT_EQ(fovscope_with({command, "-"}, link + '\n').out, expected.out);
    }
    EXPECT_EQ(fovscope_with({"compute", "#lesson=radius:2"}).out, fovscope_with({"compute", "lesson:radius:2"}).out);
    EXPECT_EQ(fovscope_with(
                  {"check-lesson", fragment_for(Bookmark{std::make_shared<const Lesson>(fixtures::sample_lesson(""))})})
                  .status,
              0);
    EXPECT_THAT(fovscope_with({"check-lesson", link}).err, HasSubstr("not a lesson"));
    const fixtures::Outcome cut = fovscope_with({"compute", link.substr(0, 90)});
    EXPECT_EQ(cut.status, 2);
    EXPECT_THAT(cut.err, HasSubstr("cut off"));
}

} // namespace
} // namespace fovscope::lessons
