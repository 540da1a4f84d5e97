/** What Python may ask of the engine, by name. `ask` in `python/_tyto/bridge.py` sends the name and the arguments. */
import type { Python } from "../python";
import { clockRequests } from "./clock";
import { httpRequests } from "./http";
import { localeRequests } from "./locales";
import { modelRequests } from "./models";
import { recordRequests } from "./records";
import { transactionRequests } from "./transactions";
import { zoneRequests } from "./zones";

export type Requests = Record<string, (python: Python, ...args: unknown[]) => unknown>;

export const requests: Requests = {
  ...clockRequests,
  ...httpRequests,
  ...localeRequests,
  ...modelRequests,
  ...recordRequests,
  ...transactionRequests,
  ...zoneRequests,
};
