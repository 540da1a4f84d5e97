import type { Record } from "./record";
import { lineageOf, type RecordInput } from "./record_input";
import type { RelationalModel } from "./relational_model";

/**
 * The input of all of a model's records; `record_input.ts` explains it. This is also where Odoo's bus events meet
 * it, for the widgets of addons that keep their text to themselves.
 */
export class ModelInput {
  failedLookups = 0;
  private active = new Set<RecordInput>();
  /** Such a widget said that it holds text. Which record that is for is not known. */
  private hasForeignText = false;
  private isAnnouncing = false;
  private announcedText = false;

  constructor(private model: RelationalModel) {
    model.bus.addEventListener("FIELD_IS_DIRTY", (event) => {
      if (!this.isAnnouncing) this.hasForeignText = (event as CustomEvent<boolean>).detail;
    });
  }

  get hasText(): boolean {
    return this.hasForeignText || [...this.active].some((input) => input.hasText);
  }

  /** The input of a record and of its lines or, with no record, all of it. */
  within(record?: Record): RecordInput[] {
    return [...this.active].filter(
      (input) => !record || lineageOf(input.record).some(({ id }) => id === record.id),
    );
  }

  isPendingIn(record: Record): boolean {
    return (
      (this.hasForeignText && record.isInEdition) || this.within(record).some((input) => input.isPending)
    );
  }

  /** Called by a record's input whenever it changes. */
  update(input: RecordInput): void {
    const hadText = this.announcedText;
    if (input.isEmpty) this.active.delete(input);
    else this.active.add(input);
    this.model.bus.trigger("INPUT_CHANGED", input);
    this.announcedText = this.hasText;
    if (!hadText && !this.announcedText) return;
    this.isAnnouncing = true;
    this.model.bus.trigger("FIELD_IS_DIRTY", this.announcedText);
    this.isAnnouncing = false;
  }

  /** Has addons' widgets hand their text over, which they do by `record.update`. */
  askWidgets(): Promise<unknown>[] {
    const proms: Promise<unknown>[] = [];
    this.hasForeignText = false;
    this.model.bus.trigger("NEED_LOCAL_CHANGES", { proms });
    return proms;
  }

  commit(record?: Record): Promise<unknown>[] {
    return [...this.askWidgets(), ...this.within(record).flatMap((input) => input.commitAll())];
  }

  /** Commits what was typed so far, and waits for all that follows. False when a lookup failed, and so a choice is missing. */
  async collect(record?: Record): Promise<boolean> {
    const { failedLookups } = this;
    const lookups = () => this.within(record).flatMap((input) => input.runningLookups);
    await Promise.all(this.commit(record));
    do {
      await Promise.all(lookups());
      await this.model.mutex.getUnlockedDef();
    } while (lookups().length);
    return this.failedLookups === failedLookups;
  }

  drop(record: Record): void {
    for (const input of this.within(record)) input.drop();
  }
}
