// Keeps the program's home folder in localStorage, the one store that can be written while the page is closing.
// Settings are shared by all tabs. A data file, such as unsaved work, is its own tab's for as long as that is open.
import { deflate, inflate } from "pako";

const home = "/stored/"; // as in app/platform/web/files.cpp
const prefix = "fovscope:";
const reloadKey = "fovscope-tab";

/** @param {string} path */
const isShared = (path) => path.startsWith(`${home}config/`);

/** @param {string} tab @param {Uint8Array} bytes */
function packed(tab, bytes) {
    const small = deflate(bytes, { level: 1 });
    let text = `${tab} ${Date.now()} `;
    for (let at = 0; at < small.length; at += 4096) {
        text += String.fromCharCode(...small.subarray(at, at + 4096));
    }
    return text;
}

/** @param {string} text */
function unpacked(text) {
    const [tab, time] = text.split(" ", 2);
    const small = Uint8Array.from(text.slice(tab.length + time.length + 2), (letter) => letter.charCodeAt(0));
    return { tab, time: Number(time), bytes: inflate(small) };
}

/** It lasts over a reload. It is stored only while the page is away, so a duplicated tab gets its own. */
function nameThisTab() {
    const tab = sessionStorage.getItem(reloadKey) ?? crypto.getRandomValues(new Uint32Array(2)).join("-");
    sessionStorage.removeItem(reloadKey);
    addEventListener("pagehide", () => sessionStorage.setItem(reloadKey, tab));
    addEventListener("pageshow", () => sessionStorage.removeItem(reloadKey));
    return tab;
}

/**
 * Keeps that tab's files from others until this one closes. Plain http has no locks, and there all are offered to all.
 * @param {string} tab
 */
function claim(tab) {
    navigator.locks?.request(prefix + tab, { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
}

async function claimedTabs() {
    const locks = await navigator.locks?.query().catch(() => undefined);
    return (locks?.held ?? []).map((lock) => lock.name?.slice(prefix.length));
}

export class Storage {
    #program;
    #wanted = false;
    #tab = "";
    /** @type {Set<string>} */
    #beforeReload = new Set();

    /** @param {Program} program */
    constructor(program) {
        this.#program = program;
    }

    /** Without this, files last only as long as the page. @param {() => void} onSettings another tab changed them */
    async open(onSettings) {
        this.#wanted = true;
        try {
            this.#tab = nameThisTab();
            const others = (await claimedTabs()).filter((tab) => tab !== this.#tab);
            claim(this.#tab);
            for (const key of Object.keys(localStorage).filter((each) => each.startsWith(prefix + home))) {
                this.#load(key, others);
            }
        } catch {
            return; // the program says so when it first has something to store
        }
        const files = this.#program.FS;
        const unlink = files.unlink;
        files.unlink = (path) => {
            unlink(path);
            localStorage.removeItem(prefix + path);
        };
        addEventListener("storage", ({ key }) => {
            if (key?.startsWith(prefix) && isShared(key.slice(prefix.length))) {
                this.#load(key, []);
                onSettings();
            }
        });
    }

    /** Returns the reason if it fails. @param {string} path @param {string} draft */
    store(path, draft) {
        const bytes = this.#program.FS.readFile(draft);
        try {
            if (this.#wanted) {
                localStorage.setItem(prefix + path, packed(this.#tab, bytes));
            }
        } catch (error) {
            return error instanceof DOMException && error.name === "QuotaExceededError"
                ? "the browser's storage for this site is full"
                : "the browser does not let this page store anything";
        }
        this.#write(path, bytes);
        return "";
    }

    /** @param {string} path */
    storedBeforeReload(path) {
        return this.#beforeReload.has(path);
    }

    /** @param {string} path @param {Uint8Array} bytes */
    #write(path, bytes) {
        this.#program.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
        this.#program.FS.writeFile(path, bytes);
    }

    /** @param {string} key @param {(string | undefined)[]} otherTabs */
    #load(key, otherTabs) {
        const path = key.slice(prefix.length);
        try {
            const { tab, time, bytes } = unpacked(localStorage.getItem(key) ?? "");
            if (isShared(path) || !otherTabs.includes(tab)) {
                this.#write(path, bytes);
                this.#program.FS.utime(path, time, time);
            }
            if (!isShared(path) && !otherTabs.includes(tab)) {
                claim(tab);
            }
            if (tab === this.#tab) {
                this.#beforeReload.add(path);
            }
        } catch {
            // One that cannot be read is left where it is.
        }
    }
}
