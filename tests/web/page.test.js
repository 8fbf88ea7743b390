// What the page does as the desktop program does, and what it does in a browser's way.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";

import { unzipSync } from "fflate";

import { desktop, root, scratchFile } from "./driver.js";
import { room, sceneText, site, visit, walls, welcome } from "./visits.js";

visit("every algorithm sees what it does on the desktop", async (newTab) => {
    const tab = await newTab();
    const names = desktop("list", "algorithms").trim().split("\n").map((line) => line.split(" ")[0]);
    assert.ok(names.length >= 14);
    for (const algorithm of names) {
        const file = scratchFile(`${algorithm}.fov.json`, JSON.stringify({ ...JSON.parse(fs.readFileSync(welcome, "utf8")), algorithm }));
        await tab.pick(file);
        await tab.press("Alt+Shift+c");
        assert.equal(await tab.clipboard(), desktop("compute", file), algorithm);
    }
});

visit("a painted wall and the step go by a link to another tab and to the desktop", async (newTab) => {
    const tab = await newTab();
    await tab.pick(scratchFile("room.fov.json", sceneText()));
    await tab.paint();
    await tab.press("Home", "ArrowRight", "ArrowRight", "ArrowRight");
    const saved = await tab.download("Control+s");
    const scene = JSON.parse(saved.bytes.toString());
    assert.equal(saved.name, "room.fov.json");
    assert.equal(walls(scene.map.join("")), walls(room.join("")) + 1);
    assert.match(saved.bytes.toString(), /"step": 3\b/);

    await tab.click("File menu", "Copy link");
    const link = await tab.clipboard();
    assert.ok(link.startsWith(`${site.address}#`), link);
    assert.equal(desktop("compute", link), desktop("compute", saved.file));
    const other = await newTab(link);
    assert.deepEqual(JSON.parse((await other.download("Control+s", "Enter")).bytes.toString()), scene);

    await other.go(link.slice(0, -12));
    assert.equal(await other.said(), "That link cannot be opened");
});

visit("a lesson opens by its address, which follows its page, and its tick is kept", async (newTab) => {
    const tab = await newTab(`${site.address}#lesson=pillars:2`);
    assert.match(await tab.page.title(), /^Lesson: /);
    await tab.press("Backspace");
    assert.match(tab.page.url(), /#lesson=pillars(:1)?$/);
    const lesson = JSON.parse(fs.readFileSync(path.join(root, "resources/lessons/1_basics/03-pillars.lesson.json"), "utf8"));
    for (let page = 1; page < lesson.pages.length; ++page) {
        await tab.press("Shift+Enter", "Enter");
    }
    await tab.press("Shift+Enter", "Alt+w");
    assert.equal(tab.page.url(), site.address);
    await tab.reload();
    await tab.press("Alt+l");
    assert.deepEqual([await tab.shows("finished pillars"), await tab.shows("finished radius")], [true, false]);
});

visit("a lesson is made, outlasts a reload, is presented, and downloads as a handout", async (newTab) => {
    const tab = await newTab();
    await tab.click("Lessons menu", "Add this view as a page");
    await tab.page.keyboard.type("A <room>");
    await tab.click("Lesson title");
    await tab.page.keyboard.type("Rooms");
    await tab.settle();
    await tab.reload();
    await tab.click("Export menu", "Lesson…");
    const handout = await tab.download("Enter", "Enter");
    assert.equal(handout.name, "rooms.html");
    assert.match(handout.bytes.toString(), /A &#60;room&#62;[^]*<svg/);

    await tab.click("Present");
    await tab.page.waitForFunction(() => document.fullscreenElement);
    await tab.settle();
    assert.equal(await tab.shows("File menu"), false);
    await tab.click("Leave");
    assert.equal(await tab.shows("File menu"), true);
});

visit("two fingers zoom the map, and paint nothing", async (newTab) => {
    const tab = await newTab();
    const [untouched, { x, y }] = [await tab.map(), await tab.place("Map")];
    const session = await tab.page.context().newCDPSession(tab.page);
    for (const reach of [30, 60, 90, 120]) {
        const touchPoints = [{ x: x - reach, y, id: 0 }, { x: x + reach, y, id: 1 }];
        await session.send("Input.dispatchTouchEvent", { type: reach === 30 ? "touchStart" : "touchMove", touchPoints });
        await tab.settle();
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    assert.equal(await tab.map(), untouched);
    await tab.click("File menu", "Copy link");
    assert.match(await tab.clipboard(), /&area=/, "a link names an area only when the view is zoomed in");
}, { hasTouch: true });

visit("files open by picker, drop and paste, packed in any way", async (newTab) => {
    const tab = await newTab();
    const tiled = scratchFile("level.tmx", `<map orientation="orthogonal" width="5" height="5" tilewidth="8" tileheight="8">
        <layer name="walls" width="5" height="5"><data encoding="base64" compression="zstd">
        KLUv/QRY7QAAYAEAAAABAAAAAQAAAAYAPwm4yQDgMBQBgAPTjggqkeRA</data></layer></map>`);
    for (const file of [tiled, path.join(root, "tests/fixtures/picture-v1.png")]) {
        await tab.pick(file, file === tiled);
        assert.equal((await tab.map()).replace("@", "."), desktop("convert", file).replace("@", "."));
    }

    const dataTransfer = await tab.page.evaluateHandle((text) => {
        const carried = new DataTransfer();
        carried.items.add(new File([text], "dropped é.txt"));
        return carried;
    }, room.join("\n"));
    await tab.page.dispatchEvent("#canvas", "drop", { dataTransfer });
    await tab.titled("dropped é.txt");
    assert.equal((await tab.map()).trim(), room.join("\n"));

    await tab.paste("####\n#@.#\n####\n");
    assert.equal(await tab.page.title(), "pasted map * - fovscope");
    await tab.page.evaluate(() => navigator.clipboard.writeText(""));
    assert.equal(await tab.map(), "####\n#@.#\n####\n");
});

visit("each export is a download", async (newTab) => {
    const tab = await newTab();
    const scene = scratchFile("figure.fov.json", sceneText({ algorithm: "symmetric", radius: 1 }));
    await tab.pick(scene);
    const exported = async (/** @type {string} */ format) => {
        await tab.press("Control+e");
        await tab.click(format);
        return tab.download("Enter", "Enter");
    };
    const onDesktop = (/** @type {string} */ name, /** @type {string[]} */ ...options) => {
        const file = scratchFile(name);
        desktop("render", scene, "-o", file, ...options);
        return fs.readFileSync(file);
    };

    assert.equal((await exported("SVG")).bytes.toString(), onDesktop("desktop.svg").toString());

    // Pixels differ a little between drivers. The headers hold the size.
    const png = await exported("PNG");
    assert.deepEqual(png.bytes.subarray(0, 24), onDesktop("desktop.png").subarray(0, 24));
    assert.equal(desktop("compute", png.file), desktop("compute", scene));
    const differing = await tab.page.evaluate(async (files) => {
        const [ours, theirs] = await Promise.all(files.map(async (bytes) => {
            const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
            const surface = new OffscreenCanvas(image.width, image.height).getContext("2d");
            surface?.drawImage(image, 0, 0);
            return surface?.getImageData(0, 0, image.width, image.height).data ?? new Uint8ClampedArray();
        }));
        return ours.filter((value, at) => Math.abs(value - theirs[at]) > 16).length / ours.length;
    }, [png.bytes, onDesktop("desktop.png")].map((bytes) => [...bytes]));
    assert.ok(differing < 0.002, `${differing} of the picture differs`);

    const gif = await exported("GIF");
    assert.deepEqual(gif.bytes.subarray(0, 10), onDesktop("desktop.gif", "--steps", ":").subarray(0, 10));

    const archive = await exported("Frames");
    const frames = unzipSync(archive.bytes);
    assert.equal(archive.name, "figure.zip");
    assert.equal(Object.keys(frames).length, desktop("trace", scene).trim().split("\n").length);
    assert.equal(desktop("convert", scratchFile("frame.png", frames["figure-0002.png"])), desktop("convert", scene));
});

visit("each tab's unsaved work, and the settings, outlast a reload right after an edit", async (newTab) => {
    const first = await newTab();
    await first.paste(sceneText());
    const second = await newTab();
    assert.equal(await second.said(), "", "an open tab's work is not offered to another");
    await second.paste("####\n#@.#\n####\n");
    await second.press("F3");

    await first.page.bringToFront();
    await first.paint(0.3);
    await first.settle();
    await first.paint(); // within the second that the autosave rests for
    await first.reload();
    assert.equal(walls(await first.map()), walls(room.join("")) + 2);
    await first.press("Control+e");
    await first.click("SVG");
    const light = scratchFile("light.svg");
    desktop("render", welcome, "--theme", "light", "-o", light);
    const background = (/** @type {Buffer} */ svg) => /fill="(#\w+)"/.exec(svg.toString())?.[1] ?? assert.fail();
    assert.equal(background((await first.download("Enter", "Enter")).bytes), background(fs.readFileSync(light)));

    await second.page.close();
    const third = await newTab();
    assert.equal(await third.said(), "Recover unsaved work?");
    await third.press("Enter");
    assert.equal(await third.map(), "####\n#@.#\n####\n");
});

visit("a hunt leaves the page alive, and an idle page draws nothing", async (newTab) => {
    const tab = await newTab();
    await tab.paste(sceneText({ algorithm: "permissive" }));
    await tab.page.keyboard.press("Control+h");
    await tab.place("Cancel");
    assert.equal(await tab.page.getAttribute("#canvas", "aria-busy"), "true");
    await tab.click("Cancel");
    await tab.page.evaluate(() => (window.requestAnimationFrame = () => {
        throw new Error("an idle page asked for a frame");
    }));
    await tab.page.waitForTimeout(700);
});

visit("it follows the page's size and pixel ratio", async (newTab) => {
    const tab = await newTab();
    const size = () => tab.page.locator("#canvas").evaluate((canvas) => ["width", "height"].map((side) => canvas.getAttribute(side)).join("x"));
    assert.equal(await size(), "1050x750");
    await tab.page.setViewportSize({ width: 500, height: 400 });
    await tab.settle();
    assert.equal(await size(), "750x600");
    assert.ok((await tab.place("Map", 1, 1)).x <= 500);
}, { viewport: { width: 700, height: 500 }, deviceScaleFactor: 1.5 });

visit("an embedded figure is live, lets the article scroll, and stores nothing", async (newTab) => {
    const tab = await newTab(null);
    const article = `${site.address}article.html`;
    await tab.page.route(article, (route) => route.fulfill({
        contentType: "text/html",
        body: '<body style="height: 4000px; margin: 100px 0"><iframe src=".?embed#lesson=pillars" width="640" height="480">',
    }));
    await tab.page.goto(article);
    tab.frame = tab.page.frames()[1];
    await tab.settle();
    assert.equal(await tab.shows("File menu"), false);

    const scrolled = () => tab.page.evaluate(() => scrollY);
    const middle = await tab.place("Map");
    const session = await tab.page.context().newCDPSession(tab.page);
    const swipe = async (/** @type {number} */ across, /** @type {number} */ down) => {
        for (let step = 0; step <= 6; ++step) {
            const touchPoints = [{ x: middle.x + (across * step) / 6, y: middle.y + (down * step) / 6 }];
            await session.send("Input.dispatchTouchEvent", { type: step === 0 ? "touchStart" : "touchMove", touchPoints });
        }
        await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
        await tab.settle();
    };
    const untouched = await tab.look();
    await swipe(120, 0);
    assert.equal(await scrolled(), 0);
    assert.notDeepEqual(await tab.look(), untouched);

    await tab.page.mouse.move(middle.x, middle.y);
    await tab.page.mouse.wheel(0, 40);
    await tab.page.waitForFunction(() => scrollY === 40);
    await swipe(0, -120);
    await tab.page.waitForFunction(() => scrollY > 40);
    assert.equal(await tab.page.evaluate(() => localStorage.length), 0);
}, { hasTouch: true });

visit("it says when it cannot store, and when there is no WebGL 2", async (newTab) => {
    const tab = await newTab(null);
    await tab.page.addInitScript(() => Object.defineProperty(window, "localStorage", {
        get() {
            throw new DOMException("Access is denied", "SecurityError");
        },
    }));
    await tab.go(site.address);
    await tab.paste(sceneText());
    assert.equal(await tab.said(), "Autosave is not working: the browser does not let this page store anything");

    const plain = await newTab(null);
    await plain.page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
    await plain.page.goto(site.address);
    assert.match(await plain.page.innerText("#trouble"), /needs WebGL 2/);
});
