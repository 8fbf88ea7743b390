import { canvas, cover, progress, trouble } from "./elements.js";

/** Covers the program with a message. The first one stays for good. @param {string} text */
export function showTrouble(text) {
    showHindrance(text);
    canvas.hidden = true;
}

/** Covers the program with a message that may pass. An empty one uncovers it. @param {string} text */
export function showHindrance(text) {
    if (!canvas.hidden && trouble.textContent !== text) {
        trouble.textContent = text;
        progress.hidden = true;
        cover.hidden = text === "";
    }
}

/** Why the program cannot run here, if that can be told before it is fetched. */
export function whatIsLacking() {
    if (location.protocol === "file:") {
        return "A browser does not load fovscope from a file. Put this folder on a web server, or run ./dev web --serve.";
    }
    if (typeof WebAssembly !== "object" || !("Tag" in WebAssembly)) {
        return "fovscope needs WebAssembly with exceptions, which this browser lacks or has turned off.";
    }
    const context = document.createElement("canvas").getContext("webgl2");
    context?.getExtension("WEBGL_lose_context")?.loseContext();
    return context ? "" : "fovscope needs WebGL 2, which this browser lacks or has turned off. " +
        "Turn on hardware acceleration in its settings, or try another browser.";
}

/** Compiles it as it comes, whatever type the host gives it. */
export async function fetchProgram() {
    const response = await fetch(`fovscope.wasm?${VERSION}`);
    if (!response.ok || !response.body) {
        throw new Error(`the server answered ${response.status} for fovscope.wasm`);
    }
    let received = 0;
    const counter = new TransformStream({
        transform(chunk, next) {
            progress.value = (received += chunk.length) / PROGRAM_BYTES;
            next.enqueue(chunk);
        },
    });
    const headers = { "Content-Type": "application/wasm" };
    return WebAssembly.compileStreaming(new Response(response.body.pipeThrough(counter), { headers }));
}
