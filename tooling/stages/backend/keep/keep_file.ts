import * as fs from "node:fs";
import path from "node:path";
import { Ledger, type Change } from "../../../../server-mock/entered/ledger";
import { UsageError } from "../../../base/usage_error";
import { causeOfFailure, writeWhole } from "../../../base/files/write";
import { HEADER, parseKeepFile, toLine, Unreadable } from "./format";
import { lockFile } from "./lock";

/** The changes could not be stored. Its message completes a sentence. */
export class NotKept extends Error {}

/** The file is written anew at a start, once it is this many times as long as it need be. */
const COMPACT_AT = 2;

/** A ledger on disk. Whatever `append` has returned from survives a kill or a power cut. */
export class KeepFile {
  /** As the file held it when it was opened. */
  readonly ledger: Ledger;
  private readonly file: string;
  private readonly unlock: () => void;
  private descriptor?: number;
  private size = 0;
  /** Ids of installed records, which need not be stored until something refers to them. */
  private waiting: Change[] = [];

  constructor(private readonly shownAs: string) {
    try {
      fs.mkdirSync(path.dirname(shownAs), { recursive: true });
      // Two names for one file must meet at one lock.
      this.file = fs.existsSync(shownAs)
        ? fs.realpathSync(shownAs)
        : path.join(fs.realpathSync(path.dirname(shownAs)), path.basename(shownAs));
      this.unlock = lockFile(this.file, shownAs);
    } catch (error) {
      throw this.refusal(error);
    }
    try {
      this.ledger = this.open();
    } catch (error) {
      this.close();
      throw this.refusal(error);
    }
  }

  append(changes: Change[]): void {
    if (changes.every(({ type }) => type === "ids")) {
      this.waiting.push(...changes);
      return;
    }
    try {
      this.write(toLine([...this.waiting, ...changes]));
    } catch (error) {
      throw new NotKept(`${this.shownAs} cannot be written: ${causeOfFailure(error)}`);
    }
    this.waiting = [];
  }

  close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor);
    this.descriptor = undefined;
    this.unlock();
  }

  private open(): Ledger {
    const bytes = fs.existsSync(this.file) ? fs.readFileSync(this.file) : Buffer.alloc(0);
    const { changes, cutAt } = parseKeepFile(bytes);
    const ledger = new Ledger(changes);
    if (cutAt !== undefined) this.setAside(bytes, cutAt);
    if (bytes.length < HEADER.length && !bytes.toString().trim()) writeWhole(this.file, HEADER);
    else this.compact(ledger);
    this.descriptor = fs.openSync(this.file, "r+");
    this.size = fs.fstatSync(this.descriptor).size;
    // An editor may have saved it without its last newline.
    const last = Buffer.alloc(1);
    fs.readSync(this.descriptor, last, 0, 1, this.size - 1);
    if (last.toString() !== "\n") this.write("\n");
    return ledger;
  }

  /** A kill leaves such a line, and so does a copy that was cut short. Only the user knows which it was. */
  private setAside(bytes: Buffer, cutAt: number): void {
    const aside = `${this.file}.cut-${Date.now()}`;
    writeWhole(aside, bytes.subarray(cutAt));
    fs.truncateSync(this.file, cutAt);
    console.warn(
      `The last line of ${this.shownAs} was cut short, as when a server is killed during a save. ` +
        `The lines before it are loaded, and it is now in ${aside}.`,
    );
  }

  private compact(ledger: Ledger): void {
    const lines = [HEADER, ...ledger.toChanges().map((change) => toLine([change]))];
    const bytes = Buffer.concat(lines.map((line) => Buffer.from(line)));
    if (fs.statSync(this.file).size < bytes.length * COMPACT_AT) return;
    try {
      writeWhole(this.file, bytes);
    } catch {
      // The long file is as good, and a full disk is met again at the first save.
    }
  }

  private write(line: string): void {
    const descriptor = this.descriptor as number;
    const bytes = Buffer.from(line);
    if (fs.statSync(this.file, { throwIfNoEntry: false })?.ino !== fs.fstatSync(descriptor).ino)
      throw new Error("it was moved, replaced or deleted while the server ran, so start the server again");
    try {
      for (let done = 0; done < bytes.length;)
        done += fs.writeSync(descriptor, bytes, done, bytes.length - done, this.size + done);
      fs.fdatasyncSync(descriptor);
    } catch (error) {
      fs.ftruncateSync(descriptor, this.size);
      throw error;
    }
    this.size += bytes.length;
  }

  private refusal(error: unknown): UsageError {
    if (error instanceof UsageError) return error;
    const isUnreadable = error instanceof Unreadable;
    const cause = isUnreadable ? error.message : causeOfFailure(error);
    const hint = isUnreadable ? error.hint : "Mend that, or give --keep another file.";
    return new UsageError(
      `Records cannot be kept in ${this.shownAs}: ${cause}.`,
      `${hint} It was not changed.`,
    );
  }
}
