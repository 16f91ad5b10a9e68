/** Something that happens, and those who want to know. */
export class Signal<Value = void> {
  readonly #listeners: ((value: Value) => unknown)[] = [];

  listen(listener: (value: Value) => unknown): void {
    this.#listeners.push(listener);
  }

  send(value: Value): void {
    for (const listener of this.#listeners) listener(value);
  }
}

/** Runs some work once the calls have paused. */
export function afterPause(milliseconds: number, work: () => unknown): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(work, milliseconds);
  };
}

/** Runs some work at once. Calls that come while it runs lead to one more run. */
export function oneAtATime(work: () => Promise<void>): () => Promise<void> {
  let isRunning = false;
  let isWanted = false;
  return async () => {
    isWanted = true;
    if (isRunning) return;
    isRunning = true;
    try {
      while (isWanted) {
        isWanted = false;
        await work();
      }
    } finally {
      isRunning = false;
    }
  };
}

/** Runs each piece of work after those before it have ended. */
export function createQueue(): <Result>(work: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const done = last.then(work);
    last = done.catch(() => {});
    return done;
  };
}
