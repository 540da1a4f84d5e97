import type { Diagnostic } from "../../formats/diagnostic";
import type { Project } from "../addons/addon";

export interface HostOptions {
  /** `--mocks`: TypeScript files, folders of them, or recordings. */
  mocks: string[];
  backend?: string;
  record?: string;
  sample?: number;
  latency?: number;
  /** Hears what is only found while answering, such as an unmocked compute. */
  report(diagnostic: Diagnostic): void;
}

/** The backend as the dev server sees it: the mock in this process, or a real Odoo behind a proxy. */
export interface BackendHost {
  /** What reading and installing the project found. */
  readonly diagnostics: Diagnostic[];
  /** Undefined when no route matches. */
  handle(request: Request): Promise<Response | undefined>;
  /** Reads Python, data and mocks again, keeping entered records wherever they still fit. */
  reload(project: Project): Promise<void>;
  close(): Promise<void>;
}
