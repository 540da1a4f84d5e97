import type { Audience } from "./subscriptions";

/** `null` marks an object that must never be made reactive. */
type Entry = Audience | null;

// A constructor that returns its argument lets a subclass put a private field on any object. No
// code can see that field, and it is several times cheaper than an entry in a WeakMap.
class Adopter {
  constructor(target: object) {
    return target;
  }
}

const ofSealedObjects = new WeakMap<object, Entry>();

/** Keeps each object's audience in a private field of that object, or in a WeakMap if it is sealed. */
export class AudienceStore extends Adopter {
  #entry: Entry = null;

  static get(target: object): Entry | undefined {
    return #entry in target ? target.#entry : ofSealedObjects.get(target);
  }

  static set(target: object, entry: Entry): void {
    if (#entry in target) target.#entry = entry;
    else if (Object.isExtensible(target)) new AudienceStore(target).#entry = entry;
    else ofSealedObjects.set(target, entry);
  }
}
