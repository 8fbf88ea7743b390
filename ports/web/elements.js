// The parts of index.html.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} kind
 */
function find(selector, kind) {
    const element = document.querySelector(selector);
    if (!(element instanceof kind)) {
        throw new Error(`the page has no ${selector}`);
    }
    return element;
}

export const canvas = find("#canvas", HTMLCanvasElement);
export const announcer = find("#announcer", HTMLElement);
export const cover = find("#cover", HTMLElement);
export const progress = find("#progress", HTMLProgressElement);
export const trouble = find("#trouble", HTMLElement);
export const copyDialog = find("#copy-by-hand", HTMLDialogElement);
export const copyField = find("#copy-by-hand textarea", HTMLTextAreaElement);
export const pasteDialog = find("#paste-by-hand", HTMLDialogElement);
export const pasteKeys = find("#paste-by-hand kbd", HTMLElement);
export const pickDialog = find("#pick-by-hand", HTMLDialogElement);
export const picker = find("#pick-by-hand input", HTMLInputElement);
