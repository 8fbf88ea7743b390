// The mouse, the wheel and fingers. SDL listens for them by itself, and this adjusts what it gets.
import { canvas } from "./elements.js";

/** SDL takes this many pixels for a notch of the wheel, and the program zooms by this factor for each. */
const notch = { pixels: 100, zoom: 1.2 };

/**
 * A pinch on a trackpad comes as the wheel with Ctrl, and `deltaY` is -100 times the logarithm of its scale. This
 * enlarges it so that the map follows the fingers. A real notch, with a real Ctrl, is left as it is.
 * @param {WheelEvent} event
 */
function enlargePinch(event) {
    const pixels = Math.abs(event.deltaY);
    if (event.ctrlKey && event.deltaMode === WheelEvent.DOM_DELTA_PIXEL && pixels < notch.pixels) {
        const notches = Math.min(pixels / 100 / Math.log(notch.zoom), 1);
        Object.defineProperty(event, "deltaY", { value: Math.sign(event.deltaY) * notches * notch.pixels });
    }
}

export function followPointer() {
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
    canvas.addEventListener("pointerdown", (event) => {
        if (event.pointerType === "mouse") {
            canvas.setPointerCapture(event.pointerId); // a drag goes on outside the page
            canvas.focus({ preventScroll: true });
        }
    });
    addEventListener("wheel", enlargePinch, true);
}

/** Mobile Safari moves the same Touch object from event to event, so its start must be copied. @param {Touch} touch */
function copyOf({ identifier, screenX, screenY, clientX, clientY, pageX, pageY }) {
    return { identifier, screenX, screenY, clientX, clientY, pageX, pageY };
}

/** The wheel without Ctrl, and a finger that sets off up or down, scroll the article round the figure. */
export function leaveScrolling() {
    addEventListener("wheel", (event) => event.ctrlKey || event.metaKey || event.stopPropagation(), true);

    const slack = 8; // pixels that a tap may wander
    /** Where a finger landed, while it may yet be meant for either. @type {ReturnType<typeof copyOf> | null} */
    let undecided = null;
    let scrolling = false;
    const onTouch = (/** @type {TouchEvent} */ event) => {
        if (!event.bubbles) {
            return; // this is the landing that is passed on below
        }
        if (event.type === "touchstart" && event.touches.length === 1) {
            [undecided, scrolling] = [copyOf(event.changedTouches[0]), false];
        } else if (undecided) {
            const [first, now] = [undecided, event.changedTouches[0]];
            const [across, down] = [Math.abs(now.screenX - first.screenX), Math.abs(now.screenY - first.screenY)];
            if (event.type !== "touchmove" || Math.max(across, down) > slack) {
                scrolling = event.type === "touchcancel" || (event.type === "touchmove" && down >= across);
                undecided = null;
                if (!scrolling) {
                    const lists = { touches: [first], changedTouches: [first], targetTouches: [first] };
                    canvas.dispatchEvent(Object.assign(new Event("touchstart"), lists));
                }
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
