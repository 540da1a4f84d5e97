const NOTICEABLE_MS = 700;

/** Says what is going on, but only once the work has taken long enough for someone to wonder. */
export async function withProgress<T>(
  label: string,
  work: Promise<T>,
  alsoTell?: (status: string) => void,
): Promise<T> {
  const started = Date.now();
  const { isTTY } = process.stderr;
  let isShown = false;
  const timer = setInterval(() => {
    if (!isShown) alsoTell?.(`${label}…`);
    if (isTTY) process.stderr.write(`\r${label}… ${Math.round((Date.now() - started) / 1000)} s`);
    else if (!isShown) process.stderr.write(`${label}…\n`);
    isShown = true;
  }, NOTICEABLE_MS);
  try {
    return await work;
  } finally {
    clearInterval(timer);
    if (isShown && isTTY) process.stderr.write("\r\x1b[K");
  }
}
