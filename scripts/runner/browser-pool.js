/**
 * One launcher for the test runner, made of several. Each is a browser process of its own that runs
 * one file at a time, because the pages of one browser share the focus and the clipboard.
 */
export class BrowserPool {
  #launchers;
  #idle;
  #bySession = new Map();
  #startTimes = new Map();

  constructor(launchers) {
    this.#launchers = launchers;
    this.#idle = [...launchers];
    this.name = launchers[0].name;
    this.type = launchers[0].type;
    this.concurrency = launchers.length;
  }

  async initialize(config, testFiles) {
    await Promise.all(this.#launchers.map((launcher) => launcher.initialize?.(config, testFiles)));
  }

  startSession(id, url) {
    const launcher = this.#idle.pop();
    this.#bySession.set(id, launcher);
    this.#startTimes.set(id, performance.now());
    return launcher.startSession(id, url);
  }

  async stopSession(id) {
    const launcher = this.#bySession.get(id);
    this.#bySession.delete(id);
    try {
      return launcher.isActive(id) ? await launcher.stopSession(id) : {};
    } finally {
      this.#idle.push(launcher);
    }
  }

  /** True even if the browser failed to start, so that the runner still hands it back. */
  isActive(id) {
    return this.#bySession.has(id);
  }

  millisecondsSinceStart(id) {
    return performance.now() - this.#startTimes.get(id);
  }

  getPage(id) {
    return this.#bySession.get(id).getPage(id);
  }

  getBrowserUrl(id) {
    return this.#bySession.get(id).getBrowserUrl(id);
  }

  async stop() {
    await Promise.all(this.#launchers.map((launcher) => launcher.stop?.()));
  }
}
