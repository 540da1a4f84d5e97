import { reactive } from "@odoo/owl";

/** Instances are reactive from the constructor on, so that callbacks made there notify too. */
export class Reactive {
  constructor() {
    return reactive(this);
  }
}

/** Calls back now, and again whenever something it read from `dependencies` changes. */
export function effect<Dependencies extends object[]>(
  callback: (...dependencies: Dependencies) => void,
  dependencies: [...Dependencies],
): void {
  const run = (): void => callback(...(observed as Dependencies));
  const observed = reactive(dependencies, run);
  run();
}
