#include "formats/opening.hpp"
#include "support/scratch.hpp"

#include <sys/stat.h>
#include <zstd.h>

namespace fixtures {
namespace {

std::string zstd_packed(const std::string& bytes) {
    std::string packed(ZSTD_compressBound(bytes.size()), '\0');
    packed.resize(ZSTD_compress(packed.data(), packed.size(), bytes.data(), bytes.size(), 1));
    return packed;
}

std::string tmx(std::string_view inside, std::string_view attributes = R"(width="3" height="2")") {
    return fmt::format("<?xml version=\"1.0\"?>\n<map {} tilewidth=\"10\" tileheight=\"10\">\n{}\n</map>\n", attributes,
                       inside);
}

std::string tmj(std::string_view layers, std::string_view members = R"("width": 3, "height": 2)") {
    return fmt::format(R"({{{}, "tilewidth": 10, "tileheight": 10, "layers": [{}]}})", members, layers);
}

std::string csv_layer(std::string_view name, std::string_view tiles) {
    return fmt::format(R"(<layer name="{}" visible="0"><data encoding="csv">{}</data></layer>)", name, tiles);
}

std::string packed_tmx(std::string_view compression, std::string_view bytes) {
    return tmx(fmt::format("<layer name=\"a\"><data encoding=\"base64\" compression=\"{}\">\n  {}\n</data></layer>",
                           compression, base64(bytes)));
}

std::string shapes(std::string_view objects, std::string_view more = "") {
    return tmx(fmt::format(R"({}<objectgroup name="Collision">{}</objectgroup>)", more, objects),
               R"(width="4" height="4")");
}

const std::string six_tiles = little_endian_bytes({1, 0, 0x80000002, 0, 0x10000000, 300});
const std::string six_cells = "#.#/..#";

TEST(Tiled, ReadsEveryEncoding) {
    expect_pictures(
        {{"XML",
          tmx(R"(<layer><data><tile gid="1"/><tile/><tile gid='2'></tile> <tile gid="0"/><tile/><tile gid="9"/></data></layer>)"),
          six_cells},
         {"XML with a comment",
          tmx(R"(<layer><data><tile gid="1"/><tile/><tile gid="2"/><!-- row --><tile/><tile/><tile gid="9"/></data></layer>)"),
          six_cells},
         {"CSV", tmx(csv_layer("a", "\r\n1,0,2,\r\n0,0,3\r\n")), six_cells},
         {"CSV with entities", tmx(csv_layer("a", "1,0,2,&#13;\n0,0,3")), six_cells},
         {"CDATA", tmx(csv_layer("a", "<![CDATA[1,0,2,0,0,3]]>")), six_cells},
         {"base64", packed_tmx("", six_tiles), six_cells},
         {"zlib", packed_tmx("zlib", deflated(six_tiles, Wrapper::zlib)), six_cells},
         {"gzip", packed_tmx("gzip", deflated(six_tiles, Wrapper::gzip)), six_cells},
         {"zstd", packed_tmx("zstd", zstd_packed(six_tiles)), six_cells},
         {"JSON", tmj(R"({"type": "tilelayer", "data": [1, 0, 2147483650, 0, 0, 3]})"), six_cells},
         {"JSON zstd",
          tmj(R"({"type": "tilelayer", "encoding": "base64", "compression": "zstd", "data": ")" +
              base64(zstd_packed(six_tiles)) + "\"}"),
          six_cells},
         {"long JSON",
          tmj(R"({"type": "tilelayer", "data": [)" + repeated("0,", 299) + "5]}", R"("width": 300, "height": 1)"),
          repeated(".", 299) + "#"},
         {"long JSON with escapes",
          tmj(R"({"type": "tilelayer", "data": ")" + repeated(R"(\/\/\u002f\/)", 40) + "\"}",
              R"("width": 30, "height": 1)"),
          repeated("#", 30)}});
}

TEST(Tiled, ClearsAllFourFlipBits) {
    const std::string map = tmx(csv_layer("a", "2147483655,1073741831,536870919,268435463,4026531847,4026531848"));
    EXPECT_EQ(seen_in(map, {.walls = "7"}), "###/##.");
}

TEST(Tiled, SaysThatAnOffsetDoesNotMoveTiles) {
    const std::string map = tmx(csv_layer("Ground", "1,1,1,1,1,1") + "<group offsety=\"10\">" +
                                csv_layer("Walls", "2,0,0,0,0,0") + "</group>");
    EXPECT_EQ(seen_in(map), "#../...");
    EXPECT_THAT(notes_on(map), HasSubstr("ignored the pixel offset of \"Walls\""));
    EXPECT_THAT(notes_on(map, {.layer = "Ground"}), testing::Not(HasSubstr("offset")));
}

TEST(Tiled, TakesTheLayerAskedForThenLayersNamedLikeWallsThenTheOnlyOne) {
    const std::string ground = csv_layer("Ground", "1,1,1,1,1,1");
    const std::string map =
        tmx(ground + csv_layer("Outer Walls", "2,0,0,0,0,0") + csv_layer("Wallpaper", "0,4,0,0,0,0") +
            "<group name=\"Collisions\"><group name=\"b\">" + csv_layer("rocks", "0,0,0,0,0,3") + "</group></group>");
    EXPECT_EQ(seen_in(map), "#../..#");
    EXPECT_THAT(notes_on(map), HasSubstr("\"Outer Walls\" and \"rocks\""));
    EXPECT_EQ(seen_in(map, {.layer = "Ground"}), "###/###");
    for (const char* name : {"rocks", "Collisions/b/rocks", "collisions"}) {
        EXPECT_EQ(seen_in(map, {.layer = name}), ".../..#") << name;
    }
    EXPECT_EQ(seen_in(tmx(ground + "<objectgroup name=\"Spawns\"/><imagelayer name=\"Sky\"/>")), "###/###");
    EXPECT_EQ(
        seen_in(
            tmj(R"({"type": "group", "name": "g", "layers": [{"type": "tilelayer", "name": "a", "data": [1,1,1,1,1,1]},
                             {"type": "tilelayer", "name": "walls", "visible": false, "data": [1,0,0,0,0,0]}]})")),
        "#../...");
}

TEST(Tiled, ListsTheLayersWhenItCannotChoose) {
    const std::string map =
        tmx(csv_layer("a", "1,2,0,0,0,0") + "<group name=\"g\">" + csv_layer("a", "3,3,0,0,0,2") + "</group>");
    for (const ImportOptions& options : {ImportOptions{}, ImportOptions{.layer = "b"}}) {
        try {
            opened(map, options);
            ADD_FAILURE() << "it chose";
        } catch (const fovscope::LayerNeeded& need) {
            EXPECT_EQ(need.layers(), (std::vector<std::string>{"a", "g/a"}));
            EXPECT_THAT(need.what(), HasSubstr("\"a\" and \"g/a\""));
        }
    }
    EXPECT_EQ(seen_in(map, {.layer = "a"}), "##./...");
    EXPECT_EQ(seen_in(map, {.layer = "g/a"}), "##./..#");
    EXPECT_EQ(seen_in(map, {.walls = "2"}), ".#./..#");
}

std::string tile_with(int id, std::string_view property, std::string_view value) {
    return fmt::format(R"(<tile id="{}"><properties><property name="{}" type="bool" value="{}"/></properties></tile>)",
                       id, property, value);
}

TEST(Tiled, TakesTilesWithAWallPropertyFromEveryLayer) {
    const std::string tileset = "<tileset firstgid=\"11\">" + tile_with(0, "collides", "true") +
                                tile_with(1, "Block", "true") + tile_with(2, "wall", "true") +
                                tile_with(3, "opaque", "1") + tile_with(4, "transparent", "false") +
                                tile_with(5, "collides", "false") + tile_with(6, "transparent", "true") + "</tileset>";
    EXPECT_EQ(seen_in(tmx(tileset + csv_layer("a", "11,12,13,0,1,16") + csv_layer("b", "17,0,0,14,15,17"))), "###/##.");
    const std::string layer = R"({"type": "tilelayer", "data": [1, 2, 3, 1, 1, 1]})";
    EXPECT_EQ(
        seen_in(tmj(layer,
                    R"("width": 3, "height": 2, "tilesets": [{"firstgid": 1, "tileproperties": {"2": {"wall": "true"}},
        "tiles": [{"id": 1, "properties": [{"name": "collides", "type": "bool", "value": true}]}]}])")),
        ".##/...");
}

TEST(Tiled, ReadsExternalTilesetsAndDoesWithoutThoseItCannot) {
    Scratch folder;
    folder.write("pierre taillée.tsx", "<tileset>" + tile_with(1, "wall", "true") + "</tileset>");
    folder.write("b.tsj", R"({"tiles": [{"id": 1, "properties": [{"name": "opaque", "value": true}]}]})");
    folder.write("broken.tsx", "<tileset><tile");
    ASSERT_EQ(::mkfifo(folder.file("pipe.tsx").c_str(), 0600), 0);
    const auto with = [&](std::string_view source) {
        const std::string map =
            tmx(fmt::format(R"(<tileset firstgid="1" source="{}"/>)", source) + csv_layer("a", "1,2,0,0,0,0"));
        return fovscope::import_file(folder.write("map.tmx", map), {});
    };
    EXPECT_EQ(picture(with("pierre taillée.tsx")), ".#./...");
    EXPECT_EQ(picture(with("b.tsj")), ".#./...");
    for (const char* source : {"missing.tsx", "broken.tsx", "pipe.tsx", "/dev/zero", "."}) {
        const Imported imported = with(source);
        EXPECT_EQ(picture(imported), "##./...") << source;
        EXPECT_THAT(imported.notes.front(), HasSubstr(source));
    }
}

TEST(Tiled, AnInfiniteMapIsTheBoundingBoxOfItsChunks) {
    const std::string chunks =
        R"(<chunk x="-2" y="-1" width="2" height="1">1,0</chunk> <chunk x="0" y="1" width="2" height="1">0,1</chunk>)";
    const std::string map =
        tmx(csv_layer("walls", chunks) + csv_layer("empty", "\n") +
                R"(<objectgroup name="o"><object x="-10" y="0" width="10" height="10"/></objectgroup>)",
            R"(width="30" height="20" infinite="1")");
    EXPECT_EQ(seen_in(map), "#.../..../...#");
    EXPECT_EQ(seen_in(map, {.layer = "o"}), "..../.#../....");
    EXPECT_THAT(notes_on(map), HasSubstr("(-2, -1)"));
    EXPECT_EQ(
        seen_in(tmj(R"({"type": "tilelayer", "chunks": [{"x": -2, "y": -1, "width": 2, "height": 1, "data": [1, 0]},
        {"x": 0, "y": 1, "width": 2, "height": 1, "data": [0, 1]}]})",
                    R"("width": 0, "height": 0, "infinite": true)")),
        "#.../..../...#");
}

TEST(Tiled, ACellIsAWallWhenItsCentreIsInAShape) {
    expect_pictures(
        {{"rectangle", shapes(R"(<object x="6" y="4" width="20" height="12"/>)"), ".##./.##./..../...."},
         {"turned clockwise", shapes(R"(<object x="20" y="10" width="30" height="10" rotation="90"/>)"),
          "..../.#../.#../.#.."},
         {"ellipse", shapes(R"(<object width="40" height="40"><ellipse/></object>)"), ".##./####/####/.##."},
         {"turned ellipse",
          shapes(R"(<object x="3.5" y="-3.5" width="56" height="10" rotation="45"><ellipse/></object>)"),
          "#.../.#../..#./...#"},
         {"capsule", shapes(R"(<object x="4.5" y="0" width="31" height="20"><capsule/></object>)"),
          ".##./.##./..../...."},
         {"concave polygon",
          shapes(R"(<object x="10" y="0"><polygon points="0,0 10,0 10,20 20,20 20,0 30,0 30,30 0,30"/></object>)"),
          ".#.#/.#.#/.###/...."},
         {"no area",
          shapes(
              R"(<object x="5" y="5"><point/></object><object><polyline points="0,0 40,0 40,40"/></object><object width="40" height="40"><text>a</text></object>)"),
          "..../..../..../...."},
         {"a tile stands on its position", shapes(R"(<object gid="1" x="10" y="20" width="10" height="10"/>)"),
          "..../.#../..../...."},
         {"unless its tileset says otherwise",
          shapes(R"(<object gid="1" x="10" y="20"/>)", R"(<tileset firstgid="1" objectalignment="topleft"/>)"),
          "..../..../.#../...."},
         {"off the map", shapes(R"(<object x="-1e6" y="30" width="2e6" height="1e6"/>)"), "..../..../..../####"},
         {"offsets add up",
          tmx(R"(<group offsetx="10"><objectgroup name="walls" offsetx="10" offsety="10"><object width="10" height="10"/></objectgroup></group>)"),
          ".../..#"},
         {"JSON",
          tmj(R"({"type": "objectgroup", "name": "walls", "objects": [{"x": 20, "y": 10, "width": 10, "height": 10, "ellipse": true},
             {"x": 0, "y": 0, "polygon": [{"x": 0, "y": 0}, {"x": 12, "y": 0}, {"x": 0, "y": 12}]}]})"),
          "#../..#"},
         {"isometric",
          R"(<map orientation="isometric" width="3" height="1" tilewidth="64" tileheight="32"><objectgroup name="walls"><object x="32" width="32" height="32"/></objectgroup></map>)",
          ".#."}});

    Scratch folder;
    folder.write("pillar.tx", R"(<template><object width="20" height="10"/></template>)");
    const std::string map = shapes(R"(<object template="pillar.tx"/><object template="pillar.tx" y="20" width="10"/>)");
    EXPECT_EQ(picture(fovscope::import_file(folder.write("map.tmx", map), {})), "##../..../#.../....");
}

TEST(Tiled, ReadsANameForWhatItSaysAndTrustsTheStrongestMarkOfATile) {
    const std::string tiles = csv_layer("Floor and walls", "1,2,3,1,1,1");
    const std::string shaped = R"(<tile id="1"><objectgroup><object width="10" height="10"/></objectgroup></tile>)";
    const auto tileset = [](const std::string& inside) { return "<tileset firstgid=\"1\">" + inside + "</tileset>"; };
    expect_sure_pictures(
        {{"a collision shape", tmx(tileset(shaped) + tiles), ".#./..."},
         {"solid", tmx(tileset(tile_with(2, "isSolid", "true")) + tiles), "..#/..."},
         {"sight before walking",
          tmx(tileset(tile_with(1, "walkable", "false") + tile_with(2, "opaque", "true")) + tiles), "..#/..."},
         {"no collision", tmx(csv_layer("No collision", "1,1,1,0,0,0") + csv_layer("collision", "0,0,0,1,0,0")),
          ".../#.."}});
    EXPECT_THAT(warnings_on(tmx(csv_layer("Floor and walls", "1,2,0,1,1,1"))), HasSubstr("more than walls"));
}

TEST(Tiled, ATileObjectStandsWhereTiledDrawsIt) {
    expect_pictures(
        {{"an offset",
          shapes(R"(<object gid="1" y="10" width="10" height="10"/>)",
                 R"(<tileset firstgid="1" tilewidth="10" tileheight="10"><tileoffset x="20" y="10"/></tileset>)"),
          "..../..#./..../...."},
         {"isometric",
          R"(<map orientation="isometric" width="3" height="2" tilewidth="64" tileheight="32"><objectgroup name="walls">
                          <object gid="1" x="96" y="32" width="64" height="32"/></objectgroup></map>)",
          "..#/..."}});
    Scratch folder;
    folder.write("t.tsx", R"(<tileset tilewidth="10" tileheight="10" objectalignment="topleft"/>)");
    folder.write("t.tx", R"(<template><tileset firstgid="1" source="t.tsx"/><object gid="1"/></template>)");
    EXPECT_EQ(
        picture(fovscope::import_file(folder.write("m.tmx", shapes(R"(<object template="t.tx" x="10" y="10"/>)")), {})),
        "..../.#../..../....");
}

TEST(Tiled, ObjectsThatCoverNoCellAreWarnedOf) {
    const std::string fence =
        shapes(R"(<object x="11" width="2" height="20"/><object x="30" y="30" width="10" height="10"/>)");
    EXPECT_THAT(warnings_on(fence), HasSubstr("1 of its 2 objects covered no cell"));
    EXPECT_EQ(seen_in(fence, {.thin_walls = true}), ".#../.#../..../...#");
    EXPECT_THAT(warnings_on(shapes(R"(<object x="90" width="10" height="10"/>)")), HasSubstr("outside the map"));
}

TEST(Tiled, RefusesWithTheCause) {
    const std::string layer = csv_layer("a", "1,0,2,0,0,3");
    const std::string zeros(1 << 20, '\0');
    expect_refusals(
        {{"hexagonal", tmx(layer, R"(orientation="hexagonal" width="3" height="2")"), "hexagonal"},
         {"staggered", tmj("", R"("orientation": "staggered", "width": 3, "height": 2)"), "staggered"},
         {"huge", tmx(layer, R"(width="90000" height="90000")"), "90000x90000"},
         {"chunks far apart",
          tmx(csv_layer(
              "a",
              R"(<chunk x="-4000000000" y="0" width="1" height="1">1</chunk><chunk x="0" y="0" width="1" height="1">1</chunk>)")),
          "4000000001x1"},
         {"no size", tmx(layer, ""), "\"width\" is missing"},
         {"no layer", tmx(""), "no tile or object layer"},
         {"too few tiles", tmx(csv_layer("a", "1,0")), "layer \"a\": it has 2 tiles, but 3x2 needs 6"},
         {"too many tiles", tmx(csv_layer("a", "1,0,0,0,0,0,0")), "more tiles"},
         {"not a tile", tmx(csv_layer("a", "1,0,x,0,0,0")), "\"x\" is not a tile id"},
         {"cut off in the data", tmx(layer).substr(0, 135), "cut off"},
         {"cut off after it", tmx(layer).substr(0, tmx(layer).size() - 7), "cut off"},
         {"a fault after the data", tmx(csv_layer("a", "1,0,2,\n0,0,3\n") + "\n<a></b>"), "line 6"},
         {"a zlib bomb", packed_tmx("zlib", deflated(zeros, Wrapper::zlib)), "unpacks to more"},
         {"a zstd bomb", packed_tmx("zstd", zstd_packed(zeros)), "unpacks to more"},
         {"cut-off zlib", packed_tmx("zlib", deflated(six_tiles, Wrapper::zlib).substr(0, 12)), "cut off"},
         {"not zstd", packed_tmx("zstd", six_tiles), "damaged"},
         {"lzma", packed_tmx("lzma", six_tiles), "\"lzma\""},
         {"deep groups", tmx(repeated("<group>", 20000) + repeated("</group>", 20000)), "nested deeper"},
         {"many large layers", tmx(repeated(csv_layer("wall", "0"), 5), R"(width="4096" height="4096")"), "256 MB"},
         {"an endless shape", shapes(R"(<object x="1e308" width="1e308" height="1"/>)"), "too large"},
         {"a tileset", "<?xml version=\"1.0\"?><tileset/>", "<tileset>"}});
}

TEST(TiledShapes, APolylineBlocksTheCellsThatItCrosses) {
    const std::string map = R"(<map width="4" height="3" tilewidth="10" tileheight="10"><objectgroup name="walls">
        <object x="5" y="5"><polyline points="0,0 20,0 20,20"/></object></objectgroup></map>)";
    EXPECT_EQ(seen_in(map, {.thin_walls = true}), "###./..#./..#.");
    EXPECT_THAT(warnings_on(map), HasSubstr("--thin-walls"));
}

} // namespace
} // namespace fixtures
