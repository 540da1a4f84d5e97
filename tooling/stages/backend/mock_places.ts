import path from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";

/** A mock as it runs: one script, named after its entry file, with the map back to what was written. */
export interface CompiledMock {
  entry: string;
  sourceMap: string;
}

/** A frame of a stack. Lines and columns count from 1. */
export interface Frame {
  script: string;
  line: number;
  column: number;
}

export interface MockPlace {
  entry: string;
  /** The absolute path of the entry, or of a file that it imports. */
  path: string;
  line: number;
  column: number;
}

/** Finds where in the user's mocks a stack stands. */
export class MockPlaces {
  private readonly sourceMaps = new Map<string, string>();

  get isEmpty(): boolean {
    return this.sourceMaps.size === 0;
  }

  add({ entry, sourceMap }: CompiledMock): void {
    this.sourceMaps.set(entry, sourceMap);
  }

  /** The innermost place, given the innermost frame first. */
  find(frames: Frame[]): MockPlace | undefined {
    const frame = frames.find(({ script }) => this.sourceMaps.has(script));
    if (!frame) return undefined;
    const entry = frame.script;
    const map = new TraceMap(this.sourceMaps.get(entry) as string);
    const found = originalPositionFor(map, { line: frame.line, column: frame.column - 1 });
    if (!found.source) return { entry, path: entry, line: 1, column: 1 };
    const written = path.resolve(path.dirname(entry), found.source);
    return { entry, path: written, line: found.line, column: found.column + 1 };
  }

  findInStack(stack: string): MockPlace | undefined {
    const frames = [...stack.matchAll(/^\s*at (?:.*? \(|async )?(.+):(\d+):(\d+)\)?$/gm)];
    return this.find(frames.map(([, script, line, column]) => ({ script, line: +line, column: +column })));
  }
}
