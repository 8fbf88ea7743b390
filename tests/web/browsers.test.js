// What other browsers and systems do. Chromium is sent the events that they send.
import assert from "node:assert/strict";

import { mostContexts, scratchFile } from "./driver.js";
import { room, sceneText, site, visit, walls } from "./visits.js";

/** @typedef {import("./driver.js").Tab} Tab */
/** @typedef {Record<string, string | number | boolean>} Key */

const closet = "####\n#@.#\n####\n";

/** @param {(address?: string | null) => Promise<Tab>} newTab */
async function newMacTab(newTab) {
    const tab = await newTab(null);
    await tab.page.addInitScript(() => Object.defineProperty(navigator, "platform", { value: "MacIntel" }));
    await tab.go(site.address);
    return tab;
}

const commandKeys = {
    "left": { key: "Meta", code: "MetaLeft", keyCode: 91, location: 1 },
    "right": { key: "Meta", code: "MetaRight", keyCode: 93, location: 2 },
    "Firefox's": { key: "Meta", code: "MetaLeft", keyCode: 224, location: 1 },
};

/** @param {string} letter */
const withCommand = (letter) =>
    ({ key: letter, code: `Key${letter.toUpperCase()}`, keyCode: letter.toUpperCase().charCodeAt(0), metaKey: true });

/**
 * Cmd and a letter, as Safari sends them: with a keypress, with no keyup for the letter, and with any paste only after
 * the keys have been to the menu bar. Returns whether the browser may go on to do what they mean.
 * @param {Tab} tab @param {string} letter @param {{cmd?: Key | null, pasted?: string}} how
 */
async function command(tab, letter, { cmd = commandKeys.left, pasted } = {}) {
    const goesOn = await tab.frame.locator("#canvas").evaluate(async (canvas, sent) => {
        const options = { bubbles: true, cancelable: true };
        const key = (/** @type {string} */ type, /** @type {Key} */ which) =>
            canvas.dispatchEvent(new KeyboardEvent(type, { ...which, ...options }));
        if (sent.cmd) {
            key("keydown", { ...sent.cmd, metaKey: true });
        }
        const allowed = key("keydown", sent.letter) && key("keypress", { ...sent.letter, charCode: sent.letter.key.charCodeAt(0) });
        key("keyup", sent.released);
        await new Promise(requestAnimationFrame);
        if (allowed && sent.pasted && !canvas.dispatchEvent(new Event("beforepaste", options))) {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", sent.pasted);
            canvas.dispatchEvent(new ClipboardEvent("paste", { clipboardData, ...options }));
        }
        return allowed;
    }, { cmd, released: cmd ?? commandKeys.left, letter: withCommand(letter), pasted });
    await tab.settle();
    return goesOn;
}

visit("on a Mac, either Cmd key copies, pastes and saves, time after time", async (newTab) => {
    const tab = await newMacTab(newTab);
    let width = 3;
    for (const [name, cmd] of [...Object.entries(commandKeys), /** @type {const} */ (["held before the page had the keys", null])]) {
        const pasted = ["#".repeat(++width), `#@${".".repeat(width - 3)}#`, "#".repeat(width), ""].join("\n");
        await command(tab, "v", { cmd, pasted });
        await command(tab, "c", { cmd });
        assert.equal(await tab.clipboard(), pasted, name);
        await command(tab, "s", { cmd });
        assert.match((await tab.download("Enter")).bytes.toString(), new RegExp(`"#{${width}}"`), name);
    }
    assert.equal(await command(tab, "r"), true, "Cmd+R is left to the browser");

    let downloads = 0;
    tab.page.on("download", () => ++downloads);
    for (const repeat of [false, true, true]) {
        await tab.page.dispatchEvent("#canvas", "keydown", { ...withCommand("s"), repeat });
        await tab.settle();
    }
    await tab.page.waitForTimeout(200);
    assert.equal(downloads, 1, "a held Cmd+S saves once");
});

visit("on a Mac, Cmd+V pastes once into a text field, and types no v", async (newTab) => {
    const tab = await newMacTab(newTab);
    await tab.click("Lessons menu", "Add this view as a page", "Lesson title");
    await command(tab, "v", { pasted: "ab" });
    await command(tab, "v", { pasted: "cd", cmd: commandKeys.right });
    await command(tab, "a");
    await command(tab, "c");
    assert.equal(await tab.clipboard(), "abcd");
});

visit("Edit > Paste and the Pasted button read the clipboard", async (newTab) => {
    const tab = await newTab();
    await tab.frame.evaluate((text) => navigator.clipboard.writeText(text), closet);
    await tab.click("Edit menu", "Paste a map or a result");
    await tab.titled("pasted map");
    await tab.frame.evaluate(() => navigator.clipboard.writeText(""));
    assert.equal(await tab.map(), closet);

    await tab.press("Alt+Shift+c"); // copies its own result
    await tab.click("Compare tab", "Pasted");
    await tab.place("Closest of ours");
});

visit("where the clipboard may not be read, the Pasted button asks for the keys", async (newTab) => {
    const tab = await newTab();
    await tab.press("Alt+Shift+c");
    await tab.click("Compare tab", "Pasted");
    assert.match(await tab.page.innerText("dialog[open]"), /Press Ctrl\+V/);
    await tab.press("Control+v");
    await tab.place("Closest of ours");
    assert.equal(await tab.page.locator("dialog[open]").count(), 0);
}, { permissions: ["clipboard-write"] });

visit("a pinch on a trackpad zooms the map as far as the fingers went", async (newTab) => {
    const tab = await newTab();
    await tab.pick(scratchFile("field.fov.json", sceneText({ map: Array(60).fill(".".repeat(60)), radius: 2 })));
    const { x, y } = await tab.place("Map");
    await tab.page.mouse.move(x, y);
    await tab.page.mouse.wheel(0, -700);
    await tab.settle();
    const heightInView = async () => {
        const [, top, , bottom] = new URLSearchParams((await tab.link()).split("#")[1]).get("area")?.split(",") ?? assert.fail();
        return Number(bottom) - Number(top);
    };
    const rounding = 0.05; // cells are drawn in whole pixels, and a link gives quarters of cells
    const session = await tab.page.context().newCDPSession(tab.page);
    for (const [scale, events] of [[1.15, 1], [1.5, 12], [0.6, 10]]) {
        const before = await heightInView();
        const deltaY = (-100 * Math.log(scale)) / events;
        await Promise.all(Array.from({ length: events }, () => tab.page.dispatchEvent("#canvas", "wheel", { deltaY, ctrlKey: true })));
        await tab.settle();
        const zoom = before / (await heightInView());
        assert.ok(Math.abs(zoom / scale - 1) < rounding, `a pinch of ${scale} zoomed by ${zoom}`);
    }
    const before = await heightInView();
    await session.send("Input.dispatchMouseEvent", { type: "mouseWheel", x, y, deltaX: 0, deltaY: -100, modifiers: 2 });
    await tab.settle();
    assert.ok(Math.abs(before / (await heightInView()) / 1.2 - 1) < rounding, "a notch with Ctrl is still one notch");
});

visit("a figure follows a finger whose Touch object is reused, as in Mobile Safari", async (newTab) => {
    const link = await (async () => {
        const author = await newTab();
        await author.paste(sceneText());
        return (await author.link()).replace("#", "?embed#");
    })();
    const tab = await newTab(link);
    /** Returns whether the article may scroll. @param {number} across @param {number} down */
    const swipe = async (across, down) => tab.frame.locator("#canvas").evaluate(async (canvas, path) => {
        const touch = { identifier: 77 };
        let scrolls = true;
        for (const [type, part] of /** @type {const} */ ([["touchstart", 0], ["touchmove", 0.5], ["touchmove", 1], ["touchend", 1]])) {
            const [x, y] = [path.x + part * path.across, path.y + part * path.down];
            Object.assign(touch, { screenX: x, screenY: y, clientX: x, clientY: y, pageX: x, pageY: y });
            const touches = type === "touchend" ? [] : [touch];
            const event = new Event(type, { bubbles: true, cancelable: true });
            scrolls = canvas.dispatchEvent(Object.assign(event, { touches, targetTouches: touches, changedTouches: [touch] })) && scrolls;
            await new Promise(requestAnimationFrame);
        }
        return scrolls;
    }, { ...await tab.place("Map", 0.36, 0.47), across, down });

    assert.equal(await swipe(0, 90), true);
    assert.equal((await tab.map()).trim(), room.join("\n"));
    assert.equal(await swipe(200, 0), false);
    await tab.settle();
    assert.ok(walls(await tab.map()) >= walls(room.join("")) + 3, "the stroke starts where the finger landed");
});

/** @param {Tab} tab */
const loseContext = (tab) => tab.frame.locator("#surface").evaluate((surface) => new Promise((resolve) => {
    surface.addEventListener("webglcontextlost", () => resolve(undefined));
    /** @type {HTMLCanvasElement} */ (surface).getContext("webgl2")?.getExtension("WEBGL_lose_context")?.loseContext();
}));

visit("after the WebGL context is lost, the window and its exports are as they were", async (newTab) => {
    const tab = await newTab();
    await tab.paste(sceneText({ radius: 2 }));
    const png = await tab.download("Control+e", "Enter", "Enter");
    await tab.press("Control+e"); // its preview is a texture too
    const before = await tab.look();
    await loseContext(tab);
    await tab.settle();
    assert.ok(before.equals(await tab.look()));
    assert.ok(png.bytes.equals((await tab.download("Enter", "Enter")).bytes));
    assert.equal(tab.faults.join(), "");

    // This time it goes in the middle of the export, when a blank picture would be read back without any error.
    await tab.press("Control+e");
    await tab.page.evaluate(() => {
        const { fenceSync } = WebGL2RenderingContext.prototype;
        WebGL2RenderingContext.prototype.fenceSync = function (/** @type {number} */ condition, /** @type {number} */ flags) {
            WebGL2RenderingContext.prototype.fenceSync = fenceSync;
            setTimeout(() => this.getExtension("WEBGL_lose_context")?.loseContext());
            return fenceSync.call(this, condition, flags);
        };
        document.querySelector("#surface")?.classList.add("doomed");
    });
    assert.ok(png.bytes.equals((await tab.download("Enter", "Enter")).bytes));
    assert.equal(await tab.page.locator(".doomed").count(), 0);
    tab.faults = tab.faults.filter((fault) => !fault.includes("INVALID")); // the attempt that was abandoned
});

visit("while the browser gives no WebGL context, the page says so and keeps the work", async (newTab) => {
    const tab = await newTab();
    await tab.paste(closet);
    const allow = await tab.page.evaluateHandle(() => {
        const { getContext } = HTMLCanvasElement.prototype;
        /** @this {HTMLCanvasElement} */
        const refusing = function (/** @type {string} */ kind) {
            return this.isConnected ? getContext.call(this, kind) : null;
        };
        Object.assign(HTMLCanvasElement.prototype, { getContext: refusing });
        return () => void (HTMLCanvasElement.prototype.getContext = getContext);
    });
    await loseContext(tab);
    await tab.page.getByText("taken back its graphics").waitFor();
    await allow.evaluate((call) => call());
    await tab.page.locator("#cover").waitFor({ state: "hidden" });
    await tab.frame.evaluate(() => navigator.clipboard.writeText(""));
    assert.equal(await tab.map(), closet);
});

visit("an article with more figures than the browser has contexts shows them all, and each is live", async (newTab) => {
    const tab = await newTab(null);
    const article = `${site.address}article.html`;
    const figure = '<iframe src=".?embed#lesson=pillars" width="380" height="300" style="border: 0; float: left"></iframe>';
    await tab.page.route(article, (route) => route.fulfill({
        contentType: "text/html", body: `<body style="height: 4000px; margin: 0">${figure.repeat(mostContexts + 1)}`,
    }));
    await tab.page.goto(article);
    const figures = tab.page.frames().slice(1);
    for (tab.frame of figures) {
        await tab.settle();
    }
    const withContexts = async () => (await Promise.all(figures.map((each) => each.locator("#surface").count()))).map(Boolean);
    const evicted = (await withContexts()).indexOf(false);
    assert.ok(evicted >= 0);
    tab.frame = figures[(await withContexts()).indexOf(true)];
    const live = await tab.look();
    tab.frame = figures[evicted];
    assert.ok(live.equals(await tab.look()), "one that has lost its context looks like one that has not");
    await tab.click("More");
    const turned = await tab.look();
    assert.ok((await withContexts())[evicted]);
    tab.frame = figures[(evicted + 1) % figures.length];
    await tab.click("More");
    assert.ok(!turned.equals(live) && turned.equals(await tab.look()));

    await tab.page.evaluate(() => scrollTo(0, 3000));
    await Promise.all(figures.map((each) => each.locator("#surface").waitFor({ state: "detached" })));
});
