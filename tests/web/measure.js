// Prints the page's figures in docs/performance.md. Build it first, with ./dev web.
import { scratchFile, startSite, Tab } from "./driver.js";

const site = await startSite();
const tab = new Tab(await (await site.visitor({ viewport: { width: 1280, height: 720 } })).newPage(), site.address);

// How long each of the program's frames takes, and each stretch for which it keeps the page from all else.
await tab.page.addInitScript(() => {
    const ask = requestAnimationFrame;
    window.requestAnimationFrame = (draw) => ask((now) => {
        const start = performance.now();
        draw(now);
        if (!draw.toString().includes("[native code]") && document.querySelector("#cover[hidden]")) {
            performance.measure("frame", { start });
        }
    });
    new PerformanceObserver((found) => found.getEntries().forEach(({ startTime, duration }) =>
        performance.measure("hold", { start: startTime, duration }))).observe({ type: "longtask" });
});

/** @param {string} name @param {() => Promise<unknown>} work */
async function measure(name, work) {
    await tab.page.evaluate(() => performance.clearMeasures());
    const start = performance.now();
    await work();
    const seconds = (performance.now() - start) / 1000;
    const [frames, holds] = await tab.page.evaluate(() => ["frame", "hold"].map((kind) =>
        performance.getEntriesByName(kind).map((entry) => entry.duration).filter((time) => time > 0.15).sort((a, b) => a - b)));
    console.log(`${name}: ${seconds.toFixed(1)} s, ${frames.length} frames, median ${frames[frames.length >> 1].toFixed(1)} ms, ` +
        `longest hold ${Math.max(...frames, ...holds).toFixed(0)} ms, ${holds.filter((time) => time > 100).length} over 100 ms`);
}

await measure("load", () => tab.go(site.address));
await measure("stepping", () => tab.press("Home", ...Array(15).fill("ArrowRight")));
await measure("GIF", async () => {
    await tab.press("Control+Shift+e", "Enter");
    await tab.page.keyboard.press("Enter");
    await tab.page.waitForTimeout(4000);
    await tab.press("Escape");
});
const side = 1001;
const map = Array.from({ length: side }, (_, y) =>
    Array.from({ length: side }, (__, x) => ((x * 7919 + y * 104729) % 4001 === 1 ? "#" : ".")).join(""));
const large = scratchFile("large.fov.json", JSON.stringify({ format: "fovscope-scene", version: 1, algorithm: "permissive", map }));
await measure("a large trace", async () => {
    await tab.pick(large);
    await tab.press("Home", "End", "ArrowLeft");
});
await measure("hunt", async () => {
    await tab.page.keyboard.press("Control+h");
    await tab.page.waitForTimeout(3000);
    await tab.click("Cancel");
});
await site.stop();
