import { Zip, ZipPassThrough } from "fflate";

/** @typedef {{name: string, bytes: Uint8Array<ArrayBuffer>}} Download */

/** @param {string} name @param {BlobPart[]} parts */
function save(name, parts) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob(parts, { type: "application/octet-stream" }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {Download[]} files */
async function zipped(files) {
    /** @type {BlobPart[]} */
    const parts = [];
    const zip = new Zip((_error, part) => parts.push(/** @type {Uint8Array<ArrayBuffer>} */ (part)));
    let rested = performance.now();
    for (const { name, bytes } of files) {
        const entry = new ZipPassThrough(name);
        zip.add(entry);
        entry.push(bytes, true);
        if (performance.now() - rested > 20) {
            await new Promise((resolve) => setTimeout(resolve));
            rested = performance.now();
        }
    }
    zip.end();
    return parts;
}

/** A browser drops all but the first few of a run of downloads, so several go as one archive. @param {Download[]} files */
export async function deliver(files) {
    if (files.length === 1) {
        save(files[0].name, [files[0].bytes]);
    } else if (files.length > 1) {
        save(`${files[0].name.replace(/(-\d+)?\.\w+$/, "")}.zip`, await zipped(files));
    }
}
