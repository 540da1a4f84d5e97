import type { Duplex } from "node:stream";
import type { Diagnostic } from "../../../formats/diagnostic";
import type { RouteDeclaration } from "../../../server-mock/data";
import { isJsonRpc } from "../../../server-mock/web/requests";
import type { Project } from "../../base/project/addon";
import type { PythonTestRunner } from "./python/test_runner";
import type { Survey } from "./survey";

export const DEFAULT_MOCK_TIMEOUT = 10_000;

export interface PythonFlags {
  /** False reads the addons' Python, and never runs it. */
  python?: boolean;
  /** Folders of more pure-Python packages. */
  pythonPath?: string[];
}

export interface HostOptions extends PythonFlags {
  /** `--mocks`: TypeScript files, folders of them, or recordings. */
  mocks: string[];
  backend?: string;
  record?: string;
  sample?: number;
  latency?: number;
  /** The file in which entered records outlive the server. */
  keep?: string;
  /** How long a mock, or Python, may run without a pause, in milliseconds. Zero is for ever. */
  mockTimeout?: number;
  /** Makes each install give a `survey` in place of its `data`. */
  withSurvey?: boolean;
  /** Hears what is only found while answering, such as an unmocked compute. */
  report(diagnostic: Diagnostic): void;
}

/** What an install of the mock has learnt, besides its findings. */
export interface Installation {
  /** The paths of the mocks that loaded, the weakest first. A page runs only these. */
  mocks: string[];
  routes: RouteDeclaration[];
  /** The names of the addons whose Python runs. It is empty when none was started. */
  pythonAddons: string[];
  /** The declarations, records and recordings as JSON, from which a page installs a mock of its own. */
  data?: string;
  survey?: Survey;
}

/** The backend as a command sees it: the mock in a process of its own, or a real Odoo behind a proxy. */
export interface BackendHost {
  /** What reading and installing the project found. */
  readonly diagnostics: Diagnostic[];
  /** The latest install. A proxy has none. */
  readonly installation?: Installation;
  /** A proxy has none. */
  readonly pythonTests?: PythonTestRunner;
  /** Undefined when no route matches. */
  handle(request: Request): Promise<Response | undefined>;
  /** Takes over a connection that asks for a WebSocket. */
  upgrade?(request: Request, connection: Duplex, head: Buffer): void;
  /** Reads Python, data and mocks again, and lays what was entered over the new install. */
  reload(project: Project): Promise<void>;
  close(): Promise<void>;
}

/** Waits for as long as `--latency` asks, if the request is a JSON-RPC call. */
export async function delay(request: Request, { latency }: HostOptions): Promise<void> {
  if (latency && isJsonRpc(request)) await new Promise((resolve) => setTimeout(resolve, latency));
}
