// GameMaker's rooms and donjon's dungeons.
#include "formats/opening.hpp"

namespace fixtures::game_tools {
namespace {

std::string tile_layer(std::string_view name, std::string_view key, std::string_view numbers) {
    return fmt::format(R"({{"name":"{}","tiles":{{"SerialiseHeight":2,"SerialiseWidth":3,"{}":[{}],}},"x":0,}},)", name,
                       key, numbers);
}

std::string room_of(const std::string& layers) {
    return "{\n\"layers\": [" + layers + "\n],\n\"resourceType\": \"GMRoom\",\n}";
}

const std::string packed = "TileCompressedData";
const std::string walls = tile_layer("Walls", packed, "-3,7,2,268435463,-2147483648,1,0,");
const std::string wall_objects = R"({"name":"Instances","instances":[{"objectId":{"name":"oWall",},},],},)";

TEST(GameMaker, ReadsTheTilesOfARoom) {
    const std::string floor = tile_layer("Floor", packed, "-6,1,");
    expect_sure_pictures(
        {{"in runs", room_of(floor + walls), "###/#.."},
         {"one by one", room_of(tile_layer("A", "TileSerialiseData", "1,1,1,1,2147483648,0")), "###/#.."},
         {"in a folder",
          room_of(floor + R"({"name":"Collision","layers":[)" + tile_layer("A", packed, "-4,1,-2,0,") + "],},"),
          "###/#.."},
         {"a long list", room_of(tile_layer("A", packed, "-4,1," + std::string(300, ' ') + "-2,0,\n")), "###/#.."}});
    EXPECT_EQ(seen_in(room_of(floor + walls), {.layer = "Floor"}), "###/###");
    EXPECT_THAT(warnings_on(room_of(wall_objects + walls)), HasSubstr("\"oWall\", which are not read"));
}

TEST(GameMaker, IsNamedInEveryRefusal) {
    expect_refusals({{"no tiles", room_of(wall_objects), "GameMaker room, it has no tile layer"},
                     {"too few", room_of(tile_layer("A", packed, "-5,1,")), "3x2 tiles"},
                     {"too many", room_of(tile_layer("A", packed, "-2147483648,1,")), "3x2 tiles"},
                     {"half a run", room_of(tile_layer("A", packed, "6,1,1,")), "3x2 tiles"},
                     {"no name says which", room_of(tile_layer("A", packed, "-6,1") + tile_layer("B", packed, "-6,1")),
                      "GameMaker"}});
}

TEST(Donjon, AllButRoomsCorridorsAndDoorsIsRock) {
    expect_sure_pictures({{"JSON", R"({"cell_bit": {"room": 2, "corridor": 4, "perimeter": 16, "door": 131072},
                      "cells": [[0, 16, 16, 16], [4, 131072, 130, 16], [0, 16, 16, 16]]})",
                           "####/...#/####"},
                          {"a table", "\t\t\t\t\r\n\tF\tF\tDR\tSU\r\n\t\t\t\t\r\n", "#####/#..../#####"}});
}

} // namespace
} // namespace fixtures::game_tools
