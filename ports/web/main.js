// Loads the program, and gives it the functions of app/platform/web/browser.hpp.
import { Arrival, Arrivals } from "./arrivals.js";
import { copy, Pastes } from "./clipboard.js";
import { compression } from "./compression.js";
import { deliver } from "./downloads.js";
import { announcer, canvas, cover } from "./elements.js";
import { Graphics } from "./graphics.js";
import { Keyboard, onMac } from "./keyboard.js";
import { fetchProgram, showTrouble, whatIsLacking } from "./loading.js";
import { Memory } from "./memory.js";
import { OpenedFiles } from "./opened.js";
import { followPointer, leaveScrolling } from "./pointer.js";
import { Storage } from "./storage.js";

const embedded = [location.search, location.hash].some((part) => new URLSearchParams(part.slice(1)).has("embed"));
const program = /** @type {Program} */ ({}); // createFovscope fills it in
const memory = new Memory(program);
const storage = new Storage(program);
const graphics = new Graphics(program, embedded, () => guarded(program._fovscope_frame));
const keyboard = new Keyboard(embedded);
const opened = new OpenedFiles(program);
const arrivals = new Arrivals(opened, () => graphics.askForFrame());
const pastes = new Pastes(arrivals, keyboard);
/** @type {import("./downloads.js").Download[]} */
const downloads = [];
let knownHash = "";
let running = false;

/** After a fault the program's memory cannot be trusted, so it is not called again. @param {() => unknown} call */
function guarded(call) {
    try {
        return running ? call() : undefined;
    } catch (error) {
        running = false;
        showTrouble(`fovscope has stopped (${error}). Reload the page to go on from the last autosave.`);
        throw error;
    }
}

const browser = {
    copy_answer: (/** @type {number} */ room) => memory.copyAnswer(room),

    is_embedded: () => embedded,
    is_on_mac: () => onMac,
    address: () => memory.answer(location.origin + location.pathname),
    link: () => memory.answer(location.hash.length > 1 ? location.href : ""),
    set_link(/** @type {number} */ fragment) {
        // A change that the program is yet to hear of must stand.
        if (location.hash === knownHash && location.hash !== memory.text(fragment)) {
            history.replaceState(null, "", location.pathname + location.search + memory.text(fragment));
            knownHash = location.hash;
        }
    },

    ask_for_frame: (/** @type {number} */ milliseconds) => graphics.askForFrame(milliseconds),
    renew_context: () => graphics.renewContext(),
    has_context: () => graphics.hasContext(),
    set_busy: (/** @type {number} */ busy) => canvas.setAttribute("aria-busy", String(busy !== 0)),
    announce: (/** @type {number} */ text) => (announcer.textContent = memory.text(text)),
    fail: (/** @type {number} */ reason) => showTrouble(`fovscope cannot start: ${memory.text(reason)}.`),
    show_about: () => open("about.html", "_blank"),
    is_full_screen: () => Boolean(document.fullscreenElement),
    set_full_screen(/** @type {number} */ wanted) {
        // Where it is refused, as in most iframes, presenting fills the page instead.
        (wanted ? document.documentElement.requestFullscreen?.() : document.exitFullscreen?.())?.catch(() => {});
    },
    keep_key: () => (keyboard.keptForBrowser = true),
    key_repeats: () => keyboard.repeating,

    next_arrival: () => arrivals.takeNext(),
    arrival_text: () => memory.answer(arrivals.text),
    choose_file: () => arrivals.chooseFiles(),
    locate: (/** @type {number} */ folder, /** @type {number} */ name) =>
        memory.answer(opened.locate(memory.text(folder), memory.text(name))),

    copy: (/** @type {number} */ text, /** @type {number} */ size) => copy(memory.text(text, size)),
    has_paste: () => pastes.text !== null,
    pasted_text: () => memory.answer(pastes.text ?? ""),
    forget_paste: () => (pastes.text = null),
    read_clipboard: () => void pastes.read(),

    store: (/** @type {number} */ path, /** @type {number} */ draft) =>
        memory.answer(storage.store(memory.text(path), memory.text(draft))),
    stored_before_reload: (/** @type {number} */ path) => storage.storedBeforeReload(memory.text(path)),
    add_download: (/** @type {number} */ name, /** @type {number} */ draft) =>
        downloads.push({ name: memory.text(name), bytes: program.FS.readFile(memory.text(draft)) }),
    deliver_downloads: () => deliver(downloads.splice(0)),

    ...compression(memory),
};

async function instantiate() {
    const compiled = await fetchProgram();
    await new Promise((resolve, reject) => {
        /** @type {(imports: WebAssembly.Imports, take: (instance: WebAssembly.Instance) => void) => object} */
        const instantiateWasm = (imports, take) => {
            WebAssembly.instantiate(compiled, imports).then(take).catch(reject);
            return {};
        };
        createFovscope(Object.assign(program, { canvas, browser, instantiateWasm })).then(resolve, reject);
    });
}

/** A phone may close a hidden tab without a word, so hiding counts as leaving. */
function keepWorkOnLeaving() {
    const keep = () => guarded(program._fovscope_keep_work);
    document.addEventListener("visibilitychange", () => document.hidden && keep());
    addEventListener("pagehide", keep);
    addEventListener("beforeunload", (event) => keep() === 0 && event.preventDefault());
}

async function start() {
    await instantiate();
    if (embedded) {
        document.documentElement.classList.add("embedded");
        leaveScrolling();
    } else {
        await storage.open(() => arrivals.add(Arrival.settings));
        keepWorkOnLeaving();
        canvas.focus();
    }
    knownHash = location.hash;
    addEventListener("hashchange", () => {
        knownHash = location.hash;
        arrivals.add(Arrival.link, location.href);
    });
    arrivals.listen();
    pastes.listen();
    graphics.listen();
    followPointer();

    keyboard.listenBeforeSdl();
    running = cover.hidden = program._fovscope_start() !== 0;
    keyboard.listenAfterSdl();
    window.fovscopeLandmark = (name) => JSON.parse(memory.text(program._fovscope_landmark(memory.answer(name))));
}

const lacking = whatIsLacking();
if (lacking) {
    showTrouble(lacking);
} else {
    start().catch((error) => showTrouble(`fovscope could not be loaded: ${error.message ?? error}.`));
}
