export const FOLDER = -1;
export const ABSENT = -2;

/** The files that Python may read, by their paths in its own file system. */
export interface Files {
  /** In bytes, or else `FOLDER` or `ABSENT`. */
  sizeOf(path: string): number;
  /** In milliseconds since 1970. Python's caches of folders and of source lines go by it. */
  changedAt(path: string): number;
  /** The names in a folder, joined by slashes. */
  namesIn(path: string): string;
  /** One character for each byte. */
  read(path: string): string | undefined;
}

/** All that Python has of the world. Only primitives pass, so that no object leads out of Node's sandbox. */
export interface Outside extends Files {
  print(line: string, isError: boolean): void;
  /** Milliseconds on a clock that never goes back, and that no test holds still. */
  now(): number;
  randomByte(): number;
  /** Hears that the running call's time has started again. */
  noteProgress(): void;
}

/** Where things are in Python's file system. */
export const PLACES = {
  standardLibrary: "/lib/python312.zip",
  tyto: "/tyto",
  addons: "/addons",
  /** Has a folder for each `--python-path`, named by its number. */
  packages: "/packages",
};
