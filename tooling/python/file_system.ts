import { ABSENT, FOLDER, type Files } from "./outside";

interface FileNode {
  id: number;
  mode: number;
}

interface Stream {
  fd: number;
  node: FileNode;
  position: number;
  /** Ours: the file as it was when it was opened. Duplicates of a descriptor have it too. */
  content?: string;
}

/** What we use of Emscripten's `FS`. */
export interface EmscriptenFiles {
  streams: (Stream | null)[];
  ErrnoError: new (errno: number) => object;
  createNode(parent: FileNode | null, name: string, mode: number, device: number): FileNode;
  getPath(node: FileNode): string;
  isDir(mode: number): boolean;
  mkdir(path: string): void;
  chdir(path: string): void;
  mount(type: object, options: object, path: string): void;
  unmount(path: string): void;
  open(path: string, flags: string): Stream;
  closeStream(fd: number): void;
}

const NO_SUCH_FILE = 44;
const INVALID_ARGUMENT = 28;
const READ_ONLY = 69;
const FOLDER_MODE = 0o040555;
const FILE_MODE = 0o100444;
const BLOCK_BYTES = 4096;

/** A file system for Emscripten that keeps no copy of a file, and so is always current. */
export function readOnlyFileSystem(fs: EmscriptenFiles, files: Files): object {
  const refuse = (): never => {
    throw new fs.ErrnoError(READ_ONLY);
  };

  function sizeOf(path: string): number {
    const size = files.sizeOf(path);
    if (size === ABSENT) throw new fs.ErrnoError(NO_SUCH_FILE);
    return size;
  }

  function createNode(parent: FileNode | null, name: string, mode: number): FileNode {
    const node = fs.createNode(parent, name, mode, 0);
    return Object.assign(node, { node_ops: nodeOperations, stream_ops: streamOperations });
  }

  const nodeOperations = {
    lookup(parent: FileNode, name: string): FileNode {
      const isFolder = sizeOf(`${fs.getPath(parent)}/${name}`) === FOLDER;
      return createNode(parent, name, isFolder ? FOLDER_MODE : FILE_MODE);
    },
    getattr(node: FileNode): object {
      const path = fs.getPath(node);
      const size = Math.max(sizeOf(path), 0);
      const time = new Date(files.changedAt(path));
      const identity = { dev: 1, ino: node.id, mode: node.mode, nlink: 1, uid: 0, gid: 0, rdev: 0 };
      const times = { atime: time, mtime: time, ctime: time };
      return { ...identity, ...times, size, blksize: BLOCK_BYTES, blocks: Math.ceil(size / BLOCK_BYTES) };
    },
    readdir: (node: FileNode) => [".", "..", ...files.namesIn(fs.getPath(node)).split("/").filter(Boolean)],
    setattr: refuse,
    mknod: refuse,
    rename: refuse,
    unlink: refuse,
    rmdir: refuse,
    symlink: refuse,
  };

  const streamOperations = {
    open(stream: Stream): void {
      if (fs.isDir(stream.node.mode)) return;
      stream.content = files.read(fs.getPath(stream.node));
      if (stream.content !== undefined) return;
      fs.closeStream(stream.fd);
      throw new fs.ErrnoError(NO_SUCH_FILE);
    },
    read({ content = "" }: Stream, into: Int8Array, offset: number, length: number, from: number): number {
      const count = Math.max(0, Math.min(length, content.length - from));
      for (let index = 0; index < count; index++) into[offset + index] = content.charCodeAt(from + index);
      return count;
    },
    llseek({ position, content = "" }: Stream, offset: number, whence: number): number {
      const target = [0, position, content.length][whence] + offset;
      if (target < 0) throw new fs.ErrnoError(INVALID_ARGUMENT);
      return target;
    },
    write: refuse,
  };

  return { mount: () => createNode(null, "/", FOLDER_MODE) };
}

/** Leaves only the three standard streams open, as they are in a snapshot. */
export function resetStreams(fs: EmscriptenFiles): void {
  fs.streams.length = 0;
  fs.open("/dev/stdin", "r");
  fs.open("/dev/stdout", "w");
  fs.open("/dev/stderr", "w");
  fs.chdir("/");
}
