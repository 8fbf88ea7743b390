// SDL listens to the page by itself, and would claim every key, turn of the wheel and touch. This shares them out.
import { isPasteKey } from "./clipboard.js";
import { canvas } from "./elements.js";

/** Keeps SDL from preventing what the browser would do. @param {Event} event */
function leaveDefault(event) {
    event.preventDefault = () => {};
}

/**
 * Call it before SDL starts, and the function that it returns after.
 * @param {boolean} embedded
 * @param {WeakSet<Event>} keptKeys those that the program has left to the browser
 */
export function shareKeys(embedded, keptKeys) {
    for (const type of /** @type {const} */ (["keydown", "keyup", "keypress"])) {
        addEventListener(type, (event) => {
            if (document.querySelector("dialog[open]") || (embedded && event.key === "Tab")) {
                event.stopImmediatePropagation();
            } else if (type === "keydown") {
                leaveDefault(event);
            }
        }, true);
    }
    return () => addEventListener("keydown", (event) => {
        // A key that types must go on to do so, also with AltGr or a Mac's Option.
        const typing = event.key === "Dead" || event.getModifierState("AltGraph") ||
            ([...event.key].length === 1 && !event.ctrlKey && !event.metaKey &&
                !(event.altKey && /^[a-z0-9]$/i.test(event.key)));
        if (!typing && !isPasteKey(event) && !keptKeys.has(event)) {
            Event.prototype.preventDefault.call(event);
        }
    });
}

export function followPointer() {
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
    canvas.addEventListener("pointerdown", (event) => {
        if (event.pointerType === "mouse") {
            canvas.setPointerCapture(event.pointerId); // a drag goes on outside the page
            canvas.focus({ preventScroll: true });
        }
    });
}

/** A move to another screen changes the ratio but not the size, and SDL looks only on a resize. */
export function followPixelRatio() {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => {
        dispatchEvent(new Event("resize"));
        followPixelRatio();
    }, { once: true });
}

/** The wheel without Ctrl, and a finger that sets off up or down, scroll the page round the figure. */
export function leaveScrolling() {
    addEventListener("wheel", (event) => event.ctrlKey || event.metaKey || event.stopPropagation(), true);

    const slack = 8; // pixels that a tap may wander
    /** @type {TouchEvent | null} */
    let undecided = null;
    let scrolling = false;
    const onTouch = (/** @type {TouchEvent} */ event) => {
        if (!event.isTrusted) {
            return; // the first touch, passed on below
        }
        if (event.type === "touchstart" && event.touches.length === 1) {
            [undecided, scrolling] = [event, false];
        } else if (undecided) {
            const [first, now] = [undecided.changedTouches[0], event.changedTouches[0]];
            const [across, down] = [Math.abs(now.screenX - first.screenX), Math.abs(now.screenY - first.screenY)];
            if (event.type !== "touchmove" || Math.max(across, down) > slack) {
                scrolling = event.type === "touchcancel" || (event.type === "touchmove" && down >= across);
                if (!scrolling) {
                    canvas.dispatchEvent(undecided);
                }
                undecided = null;
            }
        }
        if (undecided || scrolling) {
            event.stopPropagation();
        } else if (event.cancelable) {
            event.preventDefault();
        }
    };
    for (const type of /** @type {const} */ (["touchstart", "touchmove", "touchend", "touchcancel"])) {
        addEventListener(type, onTouch, { capture: true, passive: false });
    }
}
