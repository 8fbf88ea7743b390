import { once } from "node:events";
import fs from "node:fs/promises";
import http from "node:http";
import path from "node:path";

/** @type {Record<string, string | undefined>} */
const types = {
    ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".txt": "text/plain",
};

/**
 * Serves a folder's own files to this computer alone, as the plainest host would.
 * @param {string} folder
 * @param {number} port any free one if 0
 */
export async function serve(folder, port, under = "/") {
    const server = http.createServer(async (request, response) => {
        const asked = (request.url ?? "").split("?")[0];
        const name = asked.slice(under.length) || "index.html";
        const body = asked.startsWith(under) && name === path.basename(name)
            ? await fs.readFile(path.join(folder, name)).catch(() => null)
            : null;
        response.writeHead(body ? 200 : 404, { "Content-Type": types[path.extname(name)] ?? "application/octet-stream" });
        response.end(body);
    });
    await once(server.listen(port, "127.0.0.1"), "listening");
    const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
    return { server, address: `http://127.0.0.1:${bound.port}${under}` };
}
