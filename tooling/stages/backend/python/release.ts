/**
 * Frees a large buffer now, by sending it to nobody. A server that is idle collects no garbage, and would go on
 * holding some 50 MB that only the start needed.
 */
export function release({ buffer }: Uint8Array): void {
  const { port1 } = new MessageChannel();
  port1.close();
  port1.postMessage(undefined, [buffer as ArrayBuffer]);
}
