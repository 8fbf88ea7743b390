// Maps that come with other files. The desktop program, given the same files in their true folders, is the oracle.
import assert from "node:assert/strict";
import path from "node:path";

import { desktop, scratchFile } from "./driver.js";
import { visit, walls } from "./visits.js";

/** @typedef {import("./driver.js").Tab} Tab */

/** @param {number} solid the tile that is a wall */
const tileset = (solid) => `<?xml version="1.0"?><tileset name="t" tilewidth="8" tileheight="8"><tile id="${solid}">
    <properties><property name="solid" type="bool" value="true"/></properties></tile></tileset>`;

/** @param {string[]} tilesets each has two tiles */
const tiledMap = (...tilesets) => `<map orientation="orthogonal" width="4" height="3" tilewidth="8" tileheight="8">
    ${tilesets.map((source, index) => `<tileset firstgid="${1 + 2 * index}" source="${source}"/>`).join("")}
    <layer name="Ground" width="4" height="3"><data encoding="csv">2,2,2,2,2,1,1,${2 * tilesets.length},2,1,${2 * tilesets.length - 1},2</data></layer></map>`;

/** Each has its map last, so that it is never merely the first that opens. */
const projects = {
    tiled: [scratchFile("tiled/tilesets/a & é.tsx", tileset(1)), scratchFile("tiled/README.txt", "A game.\n"),
        scratchFile("tiled/maps/level.tmx", tiledMap("../tilesets/a &amp; é.tsx"))],
    ldtk: [
        scratchFile("ldtk/world/Cellar.ldtkl", JSON.stringify({
            identifier: "Cellar",
            layerInstances: [{ __identifier: "Walls", __type: "IntGrid", __cWid: 3, __cHei: 2, intGridCsv: [1, 0, 0, 0, 1, 1] }],
        })),
        scratchFile("ldtk/world.ldtk", JSON.stringify({
            jsonVersion: "1.5.3", defs: { layers: [] },
            levels: [{ identifier: "Cellar", layerInstances: null, externalRelPath: "world/Cellar.ldtkl" }],
        })),
    ],
    godot: [
        scratchFile("godot/art/stone.tres", `[gd_resource type="TileSet"]
[sub_resource type="TileSetAtlasSource" id="A"]
0:0/0 = 0
1:0/0/physics_layer_0/polygon_0/points = PackedVector2Array(-8, -8, 8, -8, 8, 8)
[resource]
sources/0 = SubResource("A")
`),
        scratchFile("godot/rooms/hall.tscn", `[gd_scene format=3]
[ext_resource type="TileSet" path="res://art/stone.tres" id="1"]
[node name="M" type="TileMap"]
tile_set = ExtResource("1")
layer_0/tile_data = PackedInt32Array(0, 0, 0, 1, 0, 0, 65536, 0, 0, 65538, 65536, 0)
`),
    ],
};

/** The tab shows this map as the desktop program reads it. @param {Tab} tab @param {string} file */
async function assertOpens(tab, file) {
    const asks = await tab.page.waitForFunction((name) => document.title.startsWith(name) ? "no"
        : window.fovscopeLandmark("Open") && "yes", path.basename(file));
    if (await asks.jsonValue() === "yes") {
        await tab.acceptGuess();
    }
    await tab.titled(path.basename(file));
    const expected = desktop("convert", file).replace("@", ".");
    assert.ok(walls(expected) > 0 && expected.includes("."), expected);
    assert.equal((await tab.map()).replace("@", "."), expected);
}

/** @param {Tab} tab @param {string[]} files */
async function drop(tab, ...files) {
    const session = await tab.page.context().newCDPSession(tab.page);
    for (const type of /** @type {const} */ (["dragEnter", "dragOver", "drop"])) {
        await session.send("Input.dispatchDragEvent", { type, x: 500, y: 300, data: { items: [], files, dragOperationsMask: 1 } });
    }
}

visit("a map finds the files that were chosen with it, whatever folders it names", async (newTab) => {
    const tab = await newTab();
    for (const files of Object.values(projects)) {
        await tab.choose(...files);
        await assertOpens(tab, files[files.length - 1]);
    }
});

visit("a dropped folder keeps its shape, so files of one name are told apart", async (newTab) => {
    const tab = await newTab();
    const first = scratchFile("twins/a/t.tsx", tileset(1));
    scratchFile("twins/b/t.tsx", tileset(0));
    const map = scratchFile("twins/maps/twins.tmx", tiledMap("../a/t.tsx", "../b/t.tsx"));
    await drop(tab, path.join(map, "../.."));
    await assertOpens(tab, map);
    await drop(tab, path.join(projects.godot[0], "../.."));
    await assertOpens(tab, projects.godot[1]);

    // Chosen without its folder, the one t.tsx is not taken for both.
    scratchFile("lone/a/t.tsx", tileset(1));
    const lone = scratchFile("lone/maps/lone.tmx", tiledMap("../a/t.tsx", "../b/t.tsx"));
    await tab.choose(first, lone);
    await assertOpens(tab, lone);
});

visit("what a map lacks is named as the user knows it, and may be chosen afterwards", async (newTab) => {
    const tab = await newTab();
    const [level, project] = projects.ldtk;
    await tab.choose(project);
    await tab.page.waitForFunction(() => document.querySelector("#announcer")?.textContent);
    assert.match(await tab.saidInFull(), /^That cannot be opened\nworld\.ldtk: .*world\/Cellar\.ldtkl.*missing/i);
    await tab.press("Escape");
    await tab.choose(level);
    await assertOpens(tab, project);
});
