// The browser's side of worker.cpp: WebAssembly's promise integration suspends and resumes a task.
// A browser without it runs each task to its end.
mergeInto(LibraryManager.library, {
  fovscope_can_suspend: function () {
    return "Suspending" in WebAssembly;
  },

  /** @param {number} entry */
  fovscope_start_fiber: function (entry) {
    const run = wasmTable.get(entry);
    ("Suspending" in WebAssembly ? WebAssembly.promising(run) : run)();
  },

  // A message is handled as soon as input and drawing allow, where a timer waits 4 ms, or a second in a hidden tab.
  /** @param {number} resting it waits for something, and so should not come back at once */
  fovscope_suspend_fiber: function (resting) {
    return new Promise((resume) => {
      if (resting && !document.hidden) {
        setTimeout(resume, 1);
        return;
      }
      const channel = new MessageChannel();
      channel.port1.onmessage = () => {
        channel.port1.close();
        resume(undefined);
      };
      channel.port2.postMessage(null);
    });
  },
  fovscope_suspend_fiber__postset:
    'if ("Suspending" in WebAssembly) _fovscope_suspend_fiber = new WebAssembly.Suspending(_fovscope_suspend_fiber);',
});
