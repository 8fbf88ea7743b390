// Nothing that the user has made or is looking at is lost to a reload, to undo or to Reset.
import assert from "node:assert/strict";

import { scratchFile } from "./driver.js";
import { room, sceneText, site, visit, walls } from "./visits.js";

/** @typedef {import("./driver.js").Tab} Tab */

const roomText = `${room.join("\n")}\n`;

const ownLesson = JSON.stringify({
    format: "fovscope-lesson", version: 1, title: "My own", scene: { map: room },
    pages: ["One.", "Two.", "Three."].map((text) => ({ text })),
});

/** The page of a lesson of one's own that the tab shows, from 1. @param {Tab} tab */
const pageShown = async (tab) => Number(/[#&]page=(\d+)/.exec(await tab.link())?.[1] ?? 1);

/** A link to a part of the room. @param {Tab} author */
async function linkToPart(author) {
    await author.paste(sceneText());
    await author.press("+", "+", "+");
    const link = await author.link();
    assert.match(link, /&area=/);
    return link;
}

visit("after a reload, undo keeps an untitled map and its autosave", async (newTab) => {
    const tab = await newTab();
    await tab.paste(roomText);
    for (let reloads = 0; reloads < 2; ++reloads) {
        await tab.reload();
        await tab.press("Control+z");
        assert.equal(await tab.map(), roomText);
        assert.equal(await tab.page.title(), "pasted map * - fovscope");
    }
});

visit("undo keeps a link's map, and Reset in a figure gives the author's map and area", async (newTab) => {
    const tab = await newTab();
    const link = await linkToPart(tab);
    const reader = await newTab(link);
    await reader.press("Control+z");
    assert.equal(await reader.map(), roomText);

    await reader.go(link.replace("#", "?embed#"));
    const authors = await reader.link();
    assert.match(authors, /&area=/);
    await reader.paint();
    await reader.press("0", "3");
    assert.equal(walls(await reader.map()), walls(roomText) + 1);
    await reader.click("Reset");
    assert.equal(await reader.link(), authors);
});

visit("a reload keeps a map fresh from File > New, then the step and the layers", async (newTab) => {
    const tab = await newTab();
    const welcomeMap = await tab.map();
    await tab.click("File menu", "New…");
    await tab.press("Enter");
    const fresh = await tab.map();
    assert.notEqual(fresh, welcomeMap);
    await tab.reload();
    assert.equal(await tab.map(), fresh);

    const views = [await tab.link()];
    for (const keys of [["Home", "ArrowRight", "ArrowRight"], ["Shift+Digit1"]]) {
        await tab.press(...keys);
        views.push(await tab.link());
    }
    assert.equal(new Set(views).size, 3, "a link holds the step and the layers");
    await tab.reload();
    assert.equal(await tab.link(), views[2]);
});

visit("a reload keeps one's own lesson, its page, and the map that it set aside", async (newTab) => {
    const tab = await newTab(`${site.address}#lesson=pillars`);
    await tab.press("Alt+w");
    await tab.paste("####\n#@.#\n####\n");
    await tab.choose(scratchFile("own.lesson.json", ownLesson));
    await tab.titled("Lesson: My own");
    await tab.press("Enter");
    await tab.reload();
    assert.match(await tab.page.title(), /^Lesson: My own/);
    assert.equal(await pageShown(tab), 2);
    await tab.press("Alt+w");
    assert.equal(await tab.map(), "####\n#@.#\n####\n");
    assert.equal(await tab.page.title(), "pasted map * - fovscope");
});

visit("a linked lesson keeps its page over a reload, and in a figure Enter never leaves it", async (newTab) => {
    const author = await newTab();
    await author.paste(ownLesson);
    const link = await author.link();
    await author.page.close();

    const tab = await newTab(link);
    await tab.press("Enter");
    await tab.reload();
    assert.equal(await pageShown(tab), 2);

    await tab.go(link.replace("#", "?embed#"));
    await tab.press("Enter", "Enter", "Enter", "Enter");
    assert.match(await tab.page.title(), /^Lesson: My own/);
    assert.equal(await pageShown(tab), 3);
});
