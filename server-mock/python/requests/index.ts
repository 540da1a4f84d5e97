/** What Python may ask of the engine, by name. `ask` in `python/_tyto/bridge.py` sends the name and the arguments. */
import type { Python } from "../python";
import { addedModelRequests } from "./added_models";
import { clockRequests } from "./clock";
import { httpRequests } from "./http";
import { modelRequests } from "./models";
import { recordRequests } from "./records";
import { sqlRequests } from "./sql";
import { textRequests } from "./text";
import { securityRequests } from "./security";
import { transactionRequests } from "./transactions";
import { xpathRequests } from "./xpath";
import { zoneRequests } from "./zones";

export type Requests = Record<string, (python: Python, ...args: unknown[]) => unknown>;

export const requests: Requests = {
  ...clockRequests,
  ...httpRequests,
  ...modelRequests,
  ...recordRequests,
  ...sqlRequests,
  ...textRequests,
  ...securityRequests,
  ...transactionRequests,
  ...addedModelRequests,
  ...xpathRequests,
  ...zoneRequests,
};
