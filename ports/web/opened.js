// The files that the user has handed over. Each handful is a folder of its own in the program's memory.
//
// A picker gives files' names and not their folders, so a map's `../tilesets/t.tsx` is not where the map says. A file
// therefore stands for a path whenever all that is known of its own path is the end of that one.

/** @typedef {{path: string, file: File}} Given a file, with its path from the top of what was dropped */

/** Just past the program's limit, which is enough for it to refuse the file, or to read a trace's first line. */
const mostBytes = 256 * 2 ** 20 + 1;
const mostFiles = 5000;

/** How likely a file is to be the one to open, the likeliest first. */
const Kind = { map: 0, text: 1, level: 2, binary: 3, companion: 4 };

/** The marks that editors' files are known by, in the order to try them. @type {[RegExp, number][]} */
const marks = [
    [/<map[\s>]|"(layers|jsonVersion)"\s*:|\[node [^\n]*type="TileMap|"fovscope-(scene|lesson)"/, Kind.map],
    [/"layerInstances"\s*:/, Kind.level],
    [/<(tileset|template)[\s>]|"type"\s*:\s*"(tileset|template)"|^\[(gd_\w+|remap)\b|^config_version=/m, Kind.companion],
];

/** @param {File} file */
async function kindOf(file) {
    // Some editors sort their keys, which puts a mark at the end.
    const part = 2 ** 16;
    const text = await new Blob([file.slice(0, part), file.slice(Math.max(part, file.size - part))]).text();
    return text.includes("\0") ? Kind.binary : marks.find(([mark]) => mark.test(text))?.[1] ?? Kind.text;
}

/** A path in the form that is compared: systems differ in slashes, in case and in accents. @param {string} path */
function comparable(path) {
    /** @type {string[]} */
    const parts = [];
    for (const part of path.normalize().toLowerCase().split(/[/\\]/)) {
        if (part === ".." && (parts[parts.length - 1] ?? "..") !== "..") {
            parts.pop();
        } else if (part !== "" && part !== ".") {
            parts.push(part);
        }
    }
    return `/${parts.join("/")}`;
}

/** Adds the files under a dropped folder, but for hidden ones. @param {FileSystemEntry} entry @param {Given[]} found */
async function walk(entry, found) {
    if (entry.isFile) {
        const file = await new Promise((take, fail) => /** @type {FileSystemFileEntry} */ (entry).file(take, fail));
        if (found.push({ path: entry.fullPath.slice(1), file }) > mostFiles) {
            throw new Error(`the folder holds more than ${mostFiles} files, so drop only the map and those that it needs`);
        }
        return;
    }
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    // A reader gives a folder's entries a few at a time, and then none.
    for (let some; (some = await new Promise((take, fail) => reader.readEntries(take, fail))).length > 0;) {
        for (const inner of /** @type {FileSystemEntry[]} */ (some).filter(({ name }) => !name.startsWith("."))) {
            await walk(inner, found);
        }
    }
}

class Handful {
    /** The path that each file has been taken for, if any, by its own path. @type {Map<string, string | null>} */
    files = new Map();
    /** The paths that the map has asked for in vain. @type {Set<string>} */
    missed = new Set();

    /** @param {string} folder @param {string} map its path within the folder */
    constructor(folder, map) {
        this.folder = folder;
        this.map = map;
    }

    /** @param {string} path */
    lacks(path) {
        return [...this.missed].some((wanted) => wanted.endsWith(comparable(path)));
    }

    /** Returns the whole path of the file that stands for this one, or "". @param {string} path within the folder */
    find(path) {
        const wanted = comparable(path);
        const [best] = [...this.files.keys()].filter((own) => wanted.endsWith(comparable(own)))
            .sort((a, b) => b.length - a.length);
        // One t.tsx cannot be both a/t.tsx and b/t.tsx.
        if (best === undefined || (this.files.get(best) ?? wanted) !== wanted) {
            this.missed.add(wanted);
            return "";
        }
        this.files.set(best, wanted);
        return `${this.folder}/${best}`;
    }
}

export class OpenedFiles {
    #program;
    /** @type {Handful[]} */
    #handfuls = [];

    /** @param {Program} program */
    constructor(program) {
        this.#program = program;
    }

    /** Returns the path of the one to open. @param {(File | FileSystemEntry)[]} chosen files and folders */
    async add(chosen) {
        /** @type {Given[]} */
        const given = [];
        for (const each of chosen) {
            await (each instanceof File ? given.push({ path: each.name, file: each }) : walk(each, given));
        }
        if (given.length === 0) {
            throw new Error("the folder holds no files");
        }
        const ranked = await Promise.all(given.map(async (each) => ({ ...each, kind: await kindOf(each.file) })));
        ranked.sort((a, b) => a.kind - b.kind || a.path.localeCompare(b.path, "en", { numeric: true }));
        const [first] = ranked;

        // A picker shows one folder at a time, so what the last map lacked may come after it.
        const last = this.#handfuls.at(-1);
        const joins = last && first.kind !== Kind.map && ranked.some(({ path }) => last.lacks(path));
        const handful = joins ? last : new Handful(`/opened/${this.#handfuls.length}`, first.path);
        if (!joins) {
            this.#handfuls.push(handful);
        }

        // Maps refer only to text. Of two files with one path, neither can be known to be the one that is meant.
        const isAlone = (/** @type {Given} */ one) => ranked.every((other) => other === one || other.path !== one.path);
        const others = ranked.slice(1).filter((each) => each.kind !== Kind.binary && isAlone(each));
        await this.#copy(first, handful);
        let room = mostBytes;
        for (const other of others.sort((a, b) => a.file.size - b.file.size)) {
            if ((room -= other.file.size) >= 0) {
                await this.#copy(other, handful);
            }
        }
        return `${handful.folder}/${handful.map}`;
    }

    /** The file that a map in `folder` means by `name`, or "". @param {string} folder @param {string} name */
    locate(folder, name) {
        const handful = this.#handfuls.find((each) => `${folder}/`.startsWith(`${each.folder}/`));
        return handful?.find(`${folder.slice(handful.folder.length)}/${name}`) ?? "";
    }

    /** @param {Given} given @param {Handful} handful */
    async #copy({ path, file }, handful) {
        const bytes = new Uint8Array(await file.slice(0, mostBytes).arrayBuffer());
        const whole = `${handful.folder}/${path}`;
        this.#program.FS.mkdirTree(whole.slice(0, whole.lastIndexOf("/")));
        this.#program.FS.writeFile(whole, bytes, { canOwn: true });
        handful.files.set(path, null);
    }
}
