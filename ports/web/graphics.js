/**
 * Dear ImGui asks for this state in each frame, only to put it back, and each answer waits until all is drawn.
 * Whatever draws sets it afresh, so the first answers will do.
 */
export function spareStateQueries() {
    const gl = WebGL2RenderingContext.prototype;
    /** @type {number[]} */
    const slow = [gl.VIEWPORT, gl.SCISSOR_BOX, gl.BLEND_SRC_RGB, gl.BLEND_DST_RGB, gl.BLEND_SRC_ALPHA,
        gl.BLEND_DST_ALPHA, gl.BLEND_EQUATION_RGB, gl.BLEND_EQUATION_ALPHA];
    const answers = new Map();
    const ask = gl.getParameter;
    gl.getParameter = function (name) {
        const answer = answers.get(name) ?? ask.call(this, name);
        if (slow.includes(name)) {
            answers.set(name, answer);
        }
        return answer;
    };
}
