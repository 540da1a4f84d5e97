type Job = (subject: never) => void;

/** Pairs of a job and its subject, which one microtask will run. */
let batch: unknown[] | null = null;

/**
 * Runs `job` as `queueMicrotask` would, but jobs asked for in a row share one microtask. A thousand
 * children thus render breadth first, as if each had awaited a promise, at almost no cost.
 */
export function later<T>(job: (subject: T) => void, subject: T): void {
  if (batch === null) {
    const jobs: unknown[] = [];
    batch = jobs;
    void Promise.resolve().then(() => {
      batch = null;
      for (let i = 0; i < jobs.length; i += 2) (jobs[i] as Job)(jobs[i + 1] as never);
    });
  }
  batch.push(job, subject);
}

/**
 * Waits for what some hooks returned. It closes the current batch, since a later job that joined that
 * batch would run ahead of `done`, where a microtask of its own would run after it.
 */
export function afterAll(results: unknown[], done: () => void, failed: (error: unknown) => void): void {
  batch = null;
  const resume = (next: (outcome: unknown) => void) => (outcome: unknown) => {
    batch = null;
    next(outcome);
  };
  Promise.all(results).then(resume(done), resume(failed));
}
