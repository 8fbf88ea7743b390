#include "formats/opening.hpp"
#include "support/scratch.hpp"

namespace fixtures::godot {
namespace {

/// At (x, y), the tile in that column of source 0.
struct Used {
    int x;
    int y;
    std::uint32_t column = 0;

    [[nodiscard]] std::uint32_t place() const {
        return (static_cast<std::uint32_t>(x) & 0xffff) | static_cast<std::uint32_t>(y) << 16;
    }
};

using Cells = std::initializer_list<Used>;

std::string layer_bytes(Cells cells) {
    std::string bytes(2, '\0');
    for (const Used& cell : cells) {
        bytes += little_endian_bytes({cell.place(), cell.column << 16, 0});
    }
    return bytes;
}

std::string layer_node(std::string_view name, Cells cells, std::string_view parent = ".") {
    return fmt::format(
        "[node name=\"{}\" type=\"TileMapLayer\" parent=\"{}\"]\ntile_map_data = PackedByteArray(\"{}\")\n", name,
        parent, base64(layer_bytes(cells)));
}

std::string numbers(Cells cells) {
    std::string text;
    for (const Used& cell : cells) {
        text += fmt::format("{}{}, {}, 0", text.empty() ? "" : ", ", static_cast<std::int32_t>(cell.place()),
                            cell.column << 16);
    }
    return text;
}

const std::string start = "[gd_scene load_steps=2 format=3]\n\n";
const Cells corners = {{-1, -2}, {1, -1, 1}};
const Cells ground = {{-1, -2}, {2, -1}};
const std::string atlas = R"([sub_resource type="TileSetAtlasSource" id="A"]
0:0/0 = 0
1:0/0/physics_layer_0/polygon_0/points = PackedVector2Array(-8, -8, 8, -8, 8, 8)
)";

TEST(Godot, ReadsEveryFormOfCells) {
    std::string decimal;
    for (const char byte : layer_bytes(corners)) {
        decimal += fmt::format("{}{}", decimal.empty() ? "" : ", ", static_cast<unsigned char>(byte));
    }
    expect_sure_pictures(
        {{"Godot 3",
          start + "[node name=\"M\" type=\"TileMap\"]\nformat = 1\ntile_data = PoolIntArray( " + numbers(corners) +
              " )\n",
          "#../..#"},
         {"Godot 4",
          start + "[node name=\"M\" type=\"TileMap\"]\nlayer_0/tile_data = PackedInt32Array(" + numbers(corners) +
              ")\n",
          "#../..#"},
         {"a layer in base64", start + layer_node("M", corners), "#../..#"},
         {"in decimal, and inherited",
          start + "[node name=\"M\" index=\"0\"]\r\ntile_map_data = PackedByteArray(" + decimal + ")\r\n", "#../..#"},
         {"after a script",
          start + "[sub_resource type=\"GDScript\" id=\"1\"]\nscript/source = \"a = \\\"\n[node name=\"\n" +
              layer_node("M", corners),
          "#../..#"}});
}

TEST(Godot, TakesNodesNamedLikeWallsThenTilesWithAPolygon) {
    const std::string both = start + layer_node("Ground", ground) + layer_node("Stone", corners, "Level/Walls");
    EXPECT_EQ(seen_in(both), "#.../..#.");
    EXPECT_EQ(seen_in(both, {.layer = "Ground"}), "#.../...#");
    EXPECT_EQ(seen_in(both, {.layer = "Level"}), "#.../..#.");
    EXPECT_EQ(seen_in(start + "[node name=\"M\"]\nlayer_0/tile_data = PackedInt32Array(" + numbers(ground) +
                      ")\nlayer_1/name = \"walls\"\nlayer_1/tile_data = PackedInt32Array(" + numbers(corners) + ")"),
              "#.../..#.");
    EXPECT_THROW(opened(start + layer_node("A", ground) + layer_node("B", corners)), fovscope::LayerNeeded);

    EXPECT_EQ(seen_in(start + atlas + "[sub_resource type=\"TileSet\" id=\"T\"]\nsources/0 = SubResource(\"A\")\n" +
                      layer_node("M", corners) + "tile_set = SubResource(\"T\")\n"),
              ".../..#");
    Scratch folder;
    const auto path =
        folder.write("level.tscn", start + "[ext_resource type=\"TileSet\" path=\"res://t.tres\" id=\"1\"]\n" +
                                       layer_node("M", corners) + "tile_set = ExtResource(\"1\")\n");
    EXPECT_THAT(fovscope::import_file(path, {}).notes.front(), HasSubstr("res://t.tres (it is missing)"));
    folder.write("t.tres", "[gd_resource type=\"TileSet\"]\n" + atlas + "[resource]\nsources/0 = SubResource(\"A\")\n");
    EXPECT_EQ(picture(fovscope::import_file(path, {})), ".../..#");
}

TEST(Godot, CellsHaveEightBytesWhereNoLineGivesAFormat) {
    // These six numbers would also make two cells of twelve bytes.
    const std::string short_cells = "tile_data = PoolIntArray( 0, 5, 2, 5, 65537, 5 )\n";
    const std::string long_cells = "tile_data = PoolIntArray( 0, 5, 0, 65538, 5, 0 )\n";
    const std::string node = start + "[node name=\"M\" type=\"TileMap\"]\n";
    const std::string inherited = start + "[node name=\"M\" index=\"0\"]\n";
    expect_sure_pictures({{"no format", node + short_cells, "#.#/.#."},
                          {"format 0", node + "format = 0\n" + short_cells, "#.#/.#."},
                          {"Godot 2", node + "tile_data = IntArray( 0, 5, 2, 5, 65537, 5 )\n", "#.#/.#."},
                          {"format 1", node + "format = 1\n" + long_cells, "#../..#"},
                          {"an inherited format", inherited + long_cells, "#../..#"}});
}

const std::string with_tile_set =
    start + atlas +
    "2:0/0/occlusion_layer_0/polygon = SubResource(\"O\")\n"
    "[sub_resource type=\"TileSet\" id=\"T\"]\ntile_size = Vector2i(10, 20)\nsources/0 = SubResource(\"A\")\n";

/// Column 0 has no polygon, column 1 one for physics, and column 2 one for occlusion.
std::string tiled_node(std::string_view name, Cells cells, std::string_view settings = "",
                       std::string_view parent = ".") {
    return fmt::format("{}tile_set = SubResource(\"T\")\n{}\n", layer_node(name, cells, parent), settings);
}

TEST(Godot, LayersStandWhereTheSceneMovesThem) {
    const std::string base = with_tile_set + tiled_node("A", {{0, 0, 1}, {0, 1, 1}, {0, 2, 1}, {3, 2}});
    const Cells pair = {{0, 0, 1}, {1, 0, 1}};
    const std::string old_node = "type=\"TileMap\" parent=\".\"]\ncell_size = Vector2( 8, 8 )\nformat = 1\ntile_data = "
                                 "PoolIntArray( 0, 0, 0 )\n";
    expect_sure_pictures(
        {{"by itself", base + tiled_node("B", pair, "position = Vector2(20, 20)"), "#.../#.##/#..."},
         {"by a parent",
          base + "[node name=\"P\" type=\"Node2D\" parent=\".\"]\nposition = Vector2(10, 0)\n" +
              tiled_node("B", pair, "position = Vector2(0, 40)", "P/Q"),
          "#.../#.../###."},
         {"flipped", base + tiled_node("B", pair, "position = Vector2(40, 0)\nscale = Vector2(-1, 1)"),
          "#.##/#.../#..."},
         {"half a turn", base + tiled_node("B", pair, "position = Vector2(40, 40)\nrotation = 3.14159"),
          "#.../#.##/#..."},
         {"a backdrop of other cells", base + tiled_node("B", {{50, 50}}, "scale = Vector2(4, 4)"), "#.../#.../#..."},
         {"Godot 3",
          start + "[node name=\"Walls\" " + old_node + "[node name=\"Walls2\" " + old_node +
              "position = Vector2( 8, 8 )\n",
          "#./.#"}});
    const std::string apart = base + tiled_node("B", pair, "position = Vector2(60, 0)");
    EXPECT_EQ(seen_in(apart), "#.....##/#......./#.......");
    expect_warnings(
        {{"apart", apart, "apart from the other walls"},
         {"between cells", base + tiled_node("B", pair, "position = Vector2(15, 0)"), "nearest cells"},
         {"larger cells", base + tiled_node("B", pair, "scale = Vector2(2, 2)"), "left out the layer \"B\""},
         {"no tile set", start + layer_node("Walls", pair) + layer_node("Walls2", pair) + "position = Vector2(32, 0)",
          "without the tile set"}});
}

TEST(Godot, PolygonsCountOnlyWhereTheirLayerHasThemOn) {
    const std::string base = with_tile_set + tiled_node("A", {{0, 0, 1}, {1, 0, 2}});
    const Cells both = {{0, 1, 1}, {1, 1, 2}};
    expect_pictures({{"on", base + tiled_node("B", both), "##/##"},
                     {"no collision", base + tiled_node("B", both, "collision_enabled = false"), "##/.#"},
                     {"no occlusion", base + tiled_node("B", both, "occlusion_enabled = false"), "##/#."},
                     {"disabled", base + tiled_node("B", both, "enabled = false"), "##/.."}});
    const std::string named = with_tile_set + tiled_node("Walls", {{0, 0, 1}}) +
                              tiled_node("SecretWalls", {{1, 0, 1}}, "collision_enabled = false");
    EXPECT_EQ(seen_in(named), "#.");
    EXPECT_THAT(warnings_on(named), HasSubstr("left out the layer \"SecretWalls\""));
}

TEST(Godot, WhatHangsOnWallsIsNoWall) {
    const auto with = [](std::string_view name, std::string_view parent = ".") {
        return start + layer_node("Walls", {{0, 0}}) + layer_node(name, {{2, 0}}, parent);
    };
    expect_sure_pictures({{"decorations", with("wall_decor"), "#.."},
                          {"in the walls' group", with("Torches", "Walls"), "#.."},
                          {"decorated walls", with("DecoratedWalls"), "#.#"},
                          {"their tops", with("WallTops"), "#.#"}});
    EXPECT_THAT(warnings_on(with("WallMoss")), HasSubstr("things on walls"));
}

TEST(Godot, RefusesWithTheCause) {
    const std::string whole = start + layer_node("M", corners);
    expect_refusals(
        {{"hexagons",
          start + "[sub_resource type=\"TileSet\" id=\"T\"]\ntile_shape = 3\n" + layer_node("M", corners) +
              "tile_set = SubResource(\"T\")",
          "hexagonal"},
         {"no tiles", start + "[node name=\"Player\" type=\"Node2D\"]\n", "no TileMap"},
         {"far apart", start + layer_node("M", {{-30000, 0}, {30000, 0}}), "60001x1"},
         {"half a cell", start + "[node name=\"M\"]\ntile_data = PoolIntArray( 1, 2, 3, 4, 5 )", "whole cells"},
         {"cut off", whole.substr(0, whole.size() - 9), "cut off"}});
}

} // namespace
} // namespace fixtures::godot
