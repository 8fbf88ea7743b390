// assemble.js BUILT OUT: makes the folder of static files from ports/web/ and the compiled program.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { buildSync, transformSync } from "esbuild";

const mostGzippedBytes = 2.5e6;
const root = fileURLToPath(new URL("../../..", import.meta.url));
const [built, out] = process.argv.slice(2);

/** @param {string} file */
const read = (file) => fs.readFileSync(path.resolve(root, file), "utf8");

function licences() {
    const packages = ["emscripten", "nlohmann-json3-dev", "libglm-dev", "libutfcpp-dev", "libstb-dev",
        "fonts-inter", "fonts-jetbrains-mono", "fonts-dejavu-core"];
    const files = [
        ["fovscope", "LICENSE"],
        ["SDL", ".cache/sources/libsdl2/LICENSE.txt"],
        ["Dear ImGui", ".cache/sources/imgui/LICENSE.txt"],
        ["FreeType", ".cache/sources/freetype/docs/FTL.TXT"],
        ["GIFLIB", ".cache/sources/giflib/COPYING"],
        ["fmt", ".cache/sources/fmtlib/LICENSE.rst"],
        ["pugixml", ".cache/sources/pugixml/LICENSE.md"],
        ["libspng", ".cache/sources/libspng/LICENSE"],
        ...["pako", "fzstd", "fflate"].map((name) => [name, `ports/web/node_modules/${name}/LICENSE`]),
        ...packages.map((name) => [name, `/usr/share/doc/${name}/copyright`]),
        ["The Apache License, for libc++", "/usr/share/common-licenses/Apache-2.0"],
    ];
    return files.map(([name, file]) => `${name}\n${"=".repeat(name.length)}\n\n${read(file)}`).join("\n\n");
}

/** Only the publisher knows where the source is to be had. */
function whereTheSourceIs() {
    const address = process.env.FOVSCOPE_SOURCE_URL;
    return address
        ? `Get <a href="${new URL(address).href.replace(/[&"]/g, (mark) => `&#${mark.charCodeAt(0)};`)}">fovscope's source</a>.`
        : "It is built from fovscope's source, as this page was: ask whoever published the page for a copy.";
}

const wasm = fs.readFileSync(path.join(built, "fovscope.wasm"));
const glue = transformSync(read(path.join(built, "fovscope.js")), { minify: true }).code;
const [script] = buildSync({
    entryPoints: [path.join(root, "ports/web/main.js")],
    bundle: true, minify: true, write: false, target: "es2020",
    define: { VERSION: '"@VERSION@"', PROGRAM_BYTES: String(wasm.length) },
}).outputFiles;
const style = read("ports/web/page.css");

// It is in each file's address, so that a cache never mixes two builds.
const version = createHash("sha256").update(wasm).update(glue + script.text + style).digest("hex").slice(0, 12);
const stamped = (/** @type {string} */ text) => text.replaceAll("@VERSION@", version);

const files = {
    "index.html": stamped(read("ports/web/index.html")),
    "about.html": stamped(read("ports/web/about.html")).replace("@SOURCE@", whereTheSourceIs),
    "page.css": style,
    "page.js": stamped(script.text),
    "fovscope.js": glue,
    "fovscope.wasm": wasm,
    "fovscope.svg": read("ports/packaging/fovscope.svg"),
    "licences.txt": `\ufeff${licences()}`, // the mark tells a browser that it is UTF-8
};
fs.rmSync(out, { recursive: true, force: true });
fs.mkdirSync(out, { recursive: true });
let gzipped = 0;
for (const [name, contents] of Object.entries(files)) {
    fs.writeFileSync(path.join(out, name), contents);
    gzipped += gzipSync(contents).length;
}
console.error(`${path.relative(".", out)}: ${(gzipped / 1e6).toFixed(2)} MB gzipped`);
if (gzipped > mostGzippedBytes) {
    console.error(`That is over the limit of ${mostGzippedBytes / 1e6} MB.`);
    process.exitCode = 1;
}
