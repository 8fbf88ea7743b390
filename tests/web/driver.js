// Drives the built page in Chromium as a user does, and runs the desktop program to compare with.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

import { serve } from "../../ports/web/tools/server.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "fovscope-web-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

/** Browsers keep 8 or 16. With fewer, a short article is enough to run out of them. */
export const mostContexts = 3;

/** Returns its path. @param {string} name @param {string | Uint8Array} contents */
export function scratchFile(name, contents = "") {
    fs.mkdirSync(path.dirname(path.join(scratch, name)), { recursive: true });
    fs.writeFileSync(path.join(scratch, name), contents);
    return path.join(scratch, name);
}

/** What the desktop program prints. @param {string[]} words */
export const desktop = (...words) =>
    execFileSync(process.env.FOVSCOPE ?? path.join(root, "build/fovscope"), words, { encoding: "utf8", stdio: "pipe" });

/** The built folder under a path of its own, and a browser to look at it with. */
export async function startSite() {
    const { server, address } = await serve(path.join(root, "build/web"), 0, "/some/path/");
    const browser = await chromium.launch({
        executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
        args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-background-networking",
            `--max-active-webgl-contexts=${mostContexts}`],
    });
    return {
        address,
        /** A visitor with nothing stored. @param {import("playwright-core").BrowserContextOptions} options */
        visitor: (options = {}) => browser.newContext({
            viewport: { width: 1180, height: 680 }, permissions: ["clipboard-read", "clipboard-write"], ...options,
        }),
        async stop() {
            await browser.close();
            server.close();
        },
    };
}

export class Tab {
    /** Errors, and requests to other sites. @type {string[]} */
    faults = [];

    /** @param {import("playwright-core").Page} page @param {string} address the site's */
    constructor(page, address) {
        this.page = page;
        /** Where the program is. */
        this.frame = page.mainFrame();
        page.on("filechooser", () => {}); // listening takes a moment to begin
        page.on("pageerror", (error) => this.faults.push(String(error.stack)));
        page.on("console", (line) => /GL_INVALID|WebGL: INVALID/.test(line.text()) && this.faults.push(line.text()));
        page.on("request", (asked) => asked.url().includes(new URL(address).origin) || this.faults.push(asked.url()));
    }

    /** Until the program has nothing more to draw or to work out. */
    async settle() {
        await this.frame.evaluate(() => new Promise(requestAnimationFrame));
        await this.frame.waitForFunction(() => document.querySelector("#canvas[aria-busy=false], #canvas[hidden]"));
        assert.equal(await this.frame.textContent("#trouble"), "");
    }

    /** @param {string} address */
    async go(address) {
        await this.page.goto(address);
        await this.settle();
    }

    async reload() {
        await this.page.reload();
        await this.settle();
    }

    /** @param {string[]} keys */
    async press(...keys) {
        for (const key of keys) {
            await this.page.keyboard.press(key);
            await this.settle();
        }
    }

    /** @param {string} name */
    shows(name) {
        return this.frame.evaluate((widget) => window.fovscopeLandmark(widget) !== null, name);
    }

    /** A point of a widget, by default its middle, in the page's pixels. @param {string} name */
    async place(name, across = 0.5, down = 0.5) {
        const found = await this.frame.waitForFunction(
            (widget) => window.fovscopeLandmark(widget)?.map((side) => side / devicePixelRatio), name);
        const [left, top, right, bottom] = (await found.jsonValue()) ?? [];
        const { x, y } = (await this.frame.locator("#canvas").boundingBox()) ?? { x: 0, y: 0 };
        return { x: x + left + across * (right - left), y: y + top + down * (bottom - top) };
    }

    /** @param {string[]} names */
    async click(...names) {
        for (const name of names) {
            const { x, y } = await this.place(name);
            await this.page.mouse.click(x, y);
            await this.settle();
        }
    }

    /** Without waiting for a frame. The default is a floor of the scenes that the tests use. */
    async paint(across = 0.4, down = 0.5) {
        const { x, y } = await this.place("Map", across, down);
        await this.page.mouse.click(x, y);
    }

    /** The top dialog's title, or else the notice. */
    async said() {
        return (await this.saidInFull()).split("\n")[0];
    }

    /** That, and then the dialog's text. */
    async saidInFull() {
        return (await this.frame.textContent("#announcer")) ?? "";
    }

    /** @param {string} text */
    async paste(text) {
        await this.frame.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
        await this.press("Control+v");
    }

    clipboard() {
        return this.frame.evaluate(() => navigator.clipboard.readText());
    }

    async map() {
        await this.press("Control+c");
        return this.clipboard();
    }

    /** Without waiting for them to open. @param {string[]} files */
    async choose(...files) {
        const [picker] = await Promise.all([this.page.waitForEvent("filechooser"), this.press("Control+o")]);
        await picker.setFiles(files);
    }

    /** Waits for the dialog that asks which are the walls, and accepts its guess. */
    async acceptGuess() {
        await this.place("Open");
        await this.settle();
        await this.press("Enter");
    }

    /** @param {string} file @param {boolean} doubtful so that the program asks which are the walls */
    async pick(file, doubtful = false) {
        await this.choose(file);
        if (doubtful) {
            await this.acceptGuess();
        }
        await this.titled(path.basename(file));
    }

    async link() {
        await this.press("Control+u");
        return this.clipboard();
    }

    /** What the reader sees of the program. */
    look() {
        return this.frame.locator("#canvas").screenshot();
    }

    /** @param {string} start */
    async titled(start) {
        await this.frame.waitForFunction((wanted) => document.title.startsWith(wanted), start);
        await this.settle();
    }

    /** The download that these keys bring. @param {string[]} keys */
    async download(...keys) {
        const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(...keys)]);
        const bytes = fs.readFileSync(await download.path());
        return { name: download.suggestedFilename(), bytes, file: scratchFile(download.suggestedFilename(), bytes) };
    }
}
