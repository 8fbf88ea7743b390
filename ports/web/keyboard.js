// SDL listens to the keyboard by itself. It would claim every key, and it trusts that each press is followed by a
// release. This stands before and after its listeners, and tells it of the presses and releases that a browser omits.

/** @typedef {{key: string, code: string, keyCode: number, location?: number}} Key */
/** @typedef {{metaKey?: boolean, ctrlKey?: boolean, shiftKey?: boolean, altKey?: boolean}} Held */

const modifiers = /** @type {const} */ ([
    { flag: "metaKey", key: "Meta", code: "MetaLeft", keyCode: 91 },
    { flag: "ctrlKey", key: "Control", code: "ControlLeft", keyCode: 17 },
    { flag: "shiftKey", key: "Shift", code: "ShiftLeft", keyCode: 16 },
    { flag: "altKey", key: "Alt", code: "AltLeft", keyCode: 18 },
]);
const pasteKey = { key: "v", code: "KeyV", keyCode: 86 };

/** How long the paste keys wait for the paste itself, which on a Mac comes later, by way of the menu bar. */
const pasteMilliseconds = 250;

export const onMac = /Mac|iPhone|iPad/.test(navigator.platform);

/** @param {Key} key */
const isModifier = (key) => key.key === "AltGraph" || modifiers.some((each) => each.key === key.key);

/** Ctrl with Alt is not a shortcut, since Windows reports AltGr so. @param {KeyboardEvent} event */
const isShortcut = (event) => event.metaKey || (event.ctrlKey && !event.altKey);

/** Whether the key types something, also with AltGr or a Mac's Option. @param {KeyboardEvent} event */
const types = (event) => event.key === "Dead" || event.getModifierState("AltGraph") ||
    ([...event.key].length === 1 && !event.ctrlKey && !event.metaKey && !(event.altKey && /^[a-z0-9]$/i.test(event.key)));

export class Keyboard {
    #embedded;
    /** The keys that SDL takes to be down, by their places. @type {Map<string, Key>} */
    #down = new Map();
    /** The modifiers that the last real event reported. @type {Held} */
    #held = {};
    /** The events that were made here. */
    #madeUp = new WeakSet();
    /** @type {{event: KeyboardEvent, timer: number} | null} */
    #awaitingPaste = null;
    /** Whether the last keys pressed were the paste keys, and have gone to the program without their paste. */
    pasteIsLate = false;
    /** The program sets this while it is told of a key that it leaves to the browser. */
    keptForBrowser = false;
    /** Whether the key that the program is being told of repeats because it is held. */
    repeating = false;

    /** @param {boolean} embedded */
    constructor(embedded) {
        this.#embedded = embedded;
    }

    listenBeforeSdl() {
        for (const type of /** @type {const} */ (["keydown", "keyup", "keypress"])) {
            addEventListener(type, (event) => this.#madeUp.has(event) || this.#beforeSdl(event), true);
        }
        // A click may be what gives the page the keyboard, with a modifier that is already down.
        addEventListener("mousedown", (event) => {
            this.pasteIsLate = false;
            this.#matchModifiers(this.#held = event);
        }, true);
        addEventListener("blur", () => this.#down.clear()); // SDL releases them all itself
    }

    listenAfterSdl() {
        addEventListener("keydown", (event) => {
            if (this.#madeUp.has(event)) {
                return;
            }
            if (!types(event) && !this.keptForBrowser) {
                Event.prototype.preventDefault.call(event);
            }
            if (event.metaKey && !isModifier(event)) {
                this.#release((key) => key.code === event.code); // macOS sends no keyup while Cmd is down
            }
        });
    }

    /** Tells the program of the paste keys: those that were pressed, or else the usual ones. */
    pressPasteKeys() {
        const pressed = this.#awaitingPaste?.event;
        this.forgetPasteKeys();
        this.#matchModifiers(pressed ?? { metaKey: onMac, ctrlKey: !onMac });
        this.#press(pressed ?? pasteKey, pressed?.repeat);
        this.#release((key) => key.keyCode === pasteKey.keyCode);
        this.#matchModifiers(this.#held);
    }

    forgetPasteKeys() {
        clearTimeout(this.#awaitingPaste?.timer);
        this.#awaitingPaste = null;
        this.pasteIsLate = false;
    }

    /** @param {KeyboardEvent} event */
    #beforeSdl(event) {
        // Safari sends keypress for shortcuts too. SDL would type the letter, and cancel the paste or the reload.
        if (document.querySelector("dialog[open]") || (this.#embedded && event.key === "Tab") ||
            (event.type === "keypress" && isShortcut(event))) {
            event.stopImmediatePropagation();
            return;
        }
        if (event.type === "keypress") {
            return;
        }
        if (event.key === "Meta") {
            // The right Cmd key is 93, which SDL takes for the menu key, and Firefox gives both 224.
            Object.defineProperty(event, "keyCode", { value: modifiers[0].keyCode });
        }
        this.#held = event;
        if (!event.getModifierState("AltGraph")) {
            this.#matchModifiers(event, event.key);
        }
        if (event.type === "keyup") {
            this.#down.delete(event.code);
            this.#release((key) => event.key === "Meta" && !isModifier(key)); // any that went up under Cmd
        } else if (isShortcut(event) && !event.altKey && event.keyCode === pasteKey.keyCode) {
            event.stopImmediatePropagation();
            this.forgetPasteKeys();
            const goAhead = () => {
                this.pressPasteKeys();
                this.pasteIsLate = true;
            };
            this.#awaitingPaste = { event, timer: window.setTimeout(goAhead, pasteMilliseconds) };
        } else {
            this.#down.set(event.code, event);
            [this.repeating, this.keptForBrowser, this.pasteIsLate] = [event.repeat, false, false];
            event.preventDefault = () => {}; // the listener after SDL's decides that
        }
    }

    /** Presses and releases modifiers until SDL agrees with `held`. @param {Held} held */
    #matchModifiers(held, except = "") {
        for (const modifier of modifiers.filter((each) => each.key !== except)) {
            if (!held[modifier.flag]) {
                this.#release((key) => key.key === modifier.key);
            } else if (![...this.#down.values()].some((key) => key.key === modifier.key)) {
                this.#press(modifier);
            }
        }
    }

    /** @param {Key} key */
    #press(key, repeating = false) {
        this.#down.set(key.code, key);
        this.repeating = repeating;
        this.#send("keydown", key);
    }

    /** @param {(key: Key) => boolean} which */
    #release(which) {
        for (const key of [...this.#down.values()].filter(which)) {
            this.#down.delete(key.code);
            this.#send("keyup", key);
        }
    }

    /** @param {string} type @param {Key} sent */
    #send(type, { key, code, keyCode, location }) {
        const event = new KeyboardEvent(type, { key, code, keyCode, location });
        this.#madeUp.add(event);
        dispatchEvent(event);
    }
}
