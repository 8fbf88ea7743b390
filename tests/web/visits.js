// What all the tests share: one browser, a fresh visitor for each test, and a few scenes.
import assert from "node:assert/strict";
import path from "node:path";
import { after, before, test } from "node:test";

import { root, startSite, Tab } from "./driver.js";

export const room = ["###########", "#.........#", "#......#..#", "#.........#", "#.......@.#", "#.........#", "###########"];
export const welcome = path.join(root, "resources/scenes/welcome.fov.json");

/** @param {object} settings */
export const sceneText = (settings = {}) => JSON.stringify({ format: "fovscope-scene", version: 1, map: room, ...settings });

/** @param {string} text */
export const walls = (text) => text.split("#").length - 1;

/** @type {Awaited<ReturnType<typeof startSite>>} */
export let site;
before(async () => (site = await startSite()));
after(() => site.stop());

/**
 * A test in a browser with nothing stored. Any error in a page, or any request to another site, fails it.
 * @param {string} name
 * @param {(newTab: (address?: string | null) => Promise<Tab>) => Promise<void>} body given null, a tab stays blank
 * @param {import("playwright-core").BrowserContextOptions} options
 */
export function visit(name, body, options = {}) {
    test(name, { timeout: 120_000 }, async (context) => {
        const visitor = await site.visitor(options);
        context.after(() => visitor.close());
        /** @type {Tab[]} */
        const tabs = [];
        await body(async (address = site.address) => {
            const tab = new Tab(await visitor.newPage(), site.address);
            tabs.push(tab);
            if (address !== null) {
                await tab.go(address);
            }
            return tab;
        });
        assert.deepEqual(tabs.flatMap((tab) => tab.faults), []);
    });
}
