// Ways in which the user's own document was once lost, or shown with something stale.
#include "formats/link/link.hpp"
#include "formats/map_text.hpp"
#include "scene/regions.hpp"
#include "scene/settings.hpp"
#include "session/actions.hpp"
#include "session/user.hpp"

namespace fovscope {
namespace {

using fixtures::User;
using testing::HasSubstr;

Document room() {
    return fixtures::document_of(fixtures::pillared_room);
}

std::string link_to_room(std::optional<Rect> area = {}) {
    Document document = room();
    document.view_state.step = 7;
    return lessons::fragment_for(LinkedScene{document, area});
}

TEST(Opening, ALinkThatWasSavedInAFileOpensAsItsScene) {
    User user;
    const Document linked{{Map(9, 7)}};
    user.home.write("room.url",
                    "[InternetShortcut]\r\nURL=https://example.org/" + link_fragment(LinkedScene{linked}) + "\r\n");
    user.open("room.url");
    EXPECT_EQ(user.scene().map, Map(9, 7));
}

TEST(Reload, KeepsAFreshMapAndUndoDoesNotTakeItAway) {
    User user;
    open_new_map(user.session(), Map(9, 7));
    user.reload();
    user.session().undo();
    user.settle();
    EXPECT_EQ(user.scene().map, Map(9, 7));
    user.crash();
    user.answer("Recover");
    user.session().undo();
    EXPECT_EQ(user.scene().map, Map(9, 7));
    EXPECT_EQ(user.session().title(), "untitled (recovered) *");
}

TEST(Reload, KeepsTheStepTheLayersAndTheZoomOfASavedScene) {
    User user;
    user.editor().seek(12);
    user.editor().view_state().overlays["range"] = false;
    user.area = Rect{{1, 2}, {8, 9}};
    const Document before = user.editor().document();
    user.reload();
    EXPECT_EQ(user.editor().document(), before);
    EXPECT_EQ(user.area, (Rect{{1, 2}, {8, 9}}));
    EXPECT_EQ(user.session().title(), "welcome");
}

TEST(Reload, WhatWasKeptOnlyForItIsNotOfferedAsUnsavedWork) {
    User user;
    EXPECT_TRUE(user.session().prepare_for_reload({}));
    user.crash();
    EXPECT_EQ(user.question(), "");
    EXPECT_TRUE(find_recovered(user.home.path() / "data").empty());
}

TEST(Reload, WithAnotherLinkOpensThatAfterAsking) {
    User user;
    user.toggle_wall({1, 1});
    user.reload("", link_to_room());
    user.answer("Discard");
    EXPECT_EQ(user.scene(), room().scene);
}

TEST(Reload, WithoutItsLinkLeavesALinkedView) {
    User user({.link = link_to_room()});
    user.editor().seek(3);
    user.reload(link_to_room());
    EXPECT_EQ(user.editor().step(), 3U);
    user.reload(link_to_room(), "");
    EXPECT_EQ(user.session().title(), "welcome");
}

TEST(Links, UndoStaysOnTheViewAndResetGivesItBack) {
    const Rect area{{2, 2}, {8, 7}};
    User user({.link = link_to_room(area)});
    const Document linked = user.editor().document();
    user.session().undo();
    EXPECT_EQ(user.editor().document(), linked);

    user.toggle_wall({1, 1});
    user.editor().seek(2);
    user.area.reset();
    reset_to_link(user.session());
    EXPECT_EQ(user.editor().document(), linked);
    EXPECT_EQ(user.area, area);
}

TEST(SavingAScene, AsksIfTheFileHasChangedOnDisk) {
    User user;
    user.home.write("level.fov.json", scene_file_text(room()));
    user.open("level.fov.json");
    user.toggle_wall({1, 1});
    user.home.write("level.fov.json", "theirs");
    save(user.session());
    user.answer("Cancel");
    EXPECT_EQ(user.home.read("level.fov.json"), "theirs");
    EXPECT_TRUE(user.starred());

    save(user.session());
    user.answer("Replace");
    user.toggle_wall({2, 1});
    save(user.session());
    EXPECT_EQ(user.question(), "");
    EXPECT_EQ(import_file(user.home.file("level.fov.json"), {}).document, user.editor().document());
}

TEST(SavingAScene, KeepsCommentsAndUnknownKeysEvenAfterACrash) {
    User user;
    user.home.write("level.fov.json", "{\n  // the cellar\n  \"music\": \"drip\"," + scene_file_text(room()).substr(1));
    user.open("level.fov.json");
    if (user.asked_to_import) {
        open_imported(user.session(), user.asked_to_import->read({}), *user.asked_to_import);
    }
    user.toggle_wall({1, 1});
    save(user.session());
    EXPECT_THAT(user.home.read("level.fov.json"), testing::AllOf(HasSubstr("// the cellar"), HasSubstr("drip")));

    user.toggle_wall({2, 1});
    user.crash();
    user.answer("Recover");
    save(user.session());
    user.name_file("other.fov.json");
    EXPECT_THAT(user.home.read("other.fov.json"),
                testing::AllOf(HasSubstr("// the cellar"), testing::Not(HasSubstr("autosave"))));
}

TEST(SavingAScene, AnyFileWrittenOverItsOwnLeavesItUnsaved) {
    User user;
    user.home.write("level.fov.json", scene_file_text(room()));
    user.open("level.fov.json");
    save_as_text(user.session());
    user.name_file("level.fov.json");
    user.answer("Replace");
    EXPECT_TRUE(user.starred());
}

fov::Query unusual_rules(Cell origin) {
    fov::Query query{origin, fov::Algorithm::symmetric, 4.5, fov::Shape::diamond, fov::Arc{10, 200}};
    query.sealed = true;
    return query;
}

TEST(OpeningAMap, KeepsTheRulesAndTheOriginUnlessItHasItsOwn) {
    User user({.first = {{{room().scene.map, unusual_rules({3, 1})}}}});
    user.home.write("bare.txt", "######\n#....#\n#....#\n######\n");
    user.home.write("marked.txt", "######\n#....#\n#@...#\n######\n");
    for (const auto& [name, origin] : {std::pair{"bare.txt", Cell{3, 1}}, {"marked.txt", Cell{1, 2}}}) {
        user.open(name);
        if (const auto source = std::exchange(user.asked_to_import, std::nullopt)) {
            open_imported(user.session(), source->read({}), *source);
        }
        EXPECT_EQ(user.session().title(), name);
        EXPECT_EQ(user.scene().query, unusual_rules(origin));
    }
}

TEST(OpeningAMap, ReadingItsWallsAgainChangesOnlyTheWalls) {
    User user;
    user.home.write("wood.txt", "######\n#@.T.#\n#....#\n######\n");
    user.open("wood.txt");
    ASSERT_TRUE(user.asked_to_import);
    open_imported(user.session(), user.asked_to_import->read({}), *user.asked_to_import);
    user.editor().edit().query = unusual_rules({2, 2});
    user.settle();
    const Document before = user.editor().document();

    ImportSource source = user.session().own().info.imported.value();
    open_imported(user.session(), source.read(source.options), source);
    EXPECT_EQ(user.editor().document(), before);

    source.options.walls = before.scene.map.opaque({3, 1}) ? "#" : "#T";
    open_imported(user.session(), source.read(source.options), source);
    EXPECT_EQ(user.question(), "");
    EXPECT_NE(user.scene().map.opaque({3, 1}), before.scene.map.opaque({3, 1}));
    EXPECT_EQ(user.scene().query, before.scene.query);
    EXPECT_TRUE(user.starred());
    user.session().undo();
    EXPECT_EQ(user.editor().document(), before);
}

TEST(Rules, TheConeComesBackWithItsAngles) {
    User user;
    user.editor().edit().query.arc = {10, 200};
    toggle_cone(user.session());
    EXPECT_FALSE(user.scene().query.arc);
    toggle_cone(user.session());
    EXPECT_EQ(user.scene().query.arc, (fov::Arc{10, 200}));
}

TEST(APastedResult, BringsItsOriginAndCanBeSwapped) {
    User user({.first = {room()}});
    const Cell before = user.scene().query.origin;
    Scene theirs = user.scene();
    theirs.query.origin = before + Cell{0, 1};
    theirs.query.radius = 1;
    const fov::Visibility seen = visible_cells(theirs.map, theirs.query);
    open_text(user.session(), result_text(theirs, seen));
    EXPECT_EQ(user.scene().query.origin, theirs.query.origin);
    ASSERT_NE(shown_paste(user.session()), nullptr);
    EXPECT_EQ(shown_paste(user.session())->remarks.form, "a drawing, with \"-\" for hidden cells");

    swap_seen_and_hidden(user.session());
    const CellSet swapped = std::get<CellSet>(user.editor().view_state().comparison);
    for_each_cell(theirs.map, [&](Cell cell) {
        EXPECT_EQ(swapped.contains(cell), cell == theirs.query.origin || !seen.contains(cell));
    });
    user.editor().view_state().comparison = {};
    EXPECT_EQ(shown_paste(user.session()), nullptr);
}

TEST(APastedResult, IsOutOfDateOnceTheOriginOrAWallChanges) {
    User user({.first = {room()}});
    const std::string printed = result_text(user.scene(), user.editor().story().timeline().result());
    const auto says_so = [&user] {
        user.settle();
        return comparison_sentence(user.editor().prepared()).find("out of date") != std::string::npos;
    };
    open_result(user.session(), printed, "it");
    user.editor().edit().query.radius = 3; // trying other rules against it is what it is for
    EXPECT_FALSE(says_so());
    user.editor().walk({0, 1});
    EXPECT_TRUE(says_so());
    user.session().undo();
    EXPECT_FALSE(says_so());
    user.toggle_wall({1, 1});
    EXPECT_TRUE(says_so());
    user.toggle_wall({1, 1});
    open_result(user.session(), printed, "it");
    EXPECT_FALSE(says_so());

    const auto turn = Rearrangement::turning(Turn::clockwise, user.scene().map.size());
    user.editor().edit() = rearranged(user.scene(), turn);
    user.editor().view_state() = rearranged(user.editor().view_state(), turn);
    EXPECT_FALSE(says_so());
}

TEST(AHunt, IsForgottenWhenTheAlgorithmChanges) {
    User user({.first = {room()}});
    Hunter& hunter = user.session().hunter;
    hunter.start_hunt(user.session());
    user.settle();
    ASSERT_EQ(user.session().title(), "found by the hunt");
    EXPECT_NE(hunter.report(user.scene()), "");
    choose_algorithm(user.editor().edit(), fov::Algorithm::symmetric);
    user.settle();
    EXPECT_EQ(hunter.report(user.scene()), "");
    EXPECT_FALSE(hunter.offers_find(user.scene()));
}

TEST(AHunt, NeverOpensAFindUnderRulesThatWereChosenMeanwhile) {
    User user({.first = {room()}});
    user.session().hunter.start_hunt(user.session());
    choose_preset(user.editor().edit(), fov::presets().front());
    const Scene chosen = user.scene();
    user.settle();
    EXPECT_EQ(user.scene(), chosen);
    EXPECT_EQ(user.question(), "");
    EXPECT_THAT(user.notice, HasSubstr("stopped"));
}

} // namespace
} // namespace fovscope
