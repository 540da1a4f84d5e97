// Taken before any test can fake them, so that the helpers keep waiting in real time.
const { setTimeout, setInterval, clearInterval, requestAnimationFrame } = window;
export const realNow = performance.now.bind(performance);

export const realDelay = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Repeats a task, and gives a function that stops it. */
export function realInterval(task: () => void, milliseconds: number): () => void {
  const id = setInterval(task, milliseconds);
  return () => clearInterval(id);
}

export const realFrame = (): Promise<unknown> => new Promise((resolve) => requestAnimationFrame(resolve));

/** Waits for the next task. It uses a message, since browsers slow nested timers down. */
export function realTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}
