interface Layer {
  members: PropertyDescriptorMap;
  /** What `super` means inside the patch: the members as they were below it. */
  below: object;
}

interface Patched {
  original: Map<PropertyKey, PropertyDescriptor | undefined>;
  layers: Layer[];
}

const patched = new WeakMap<object, Patched>();

/** Told of each patch, with ways to undo it and to make it again; test helpers use it to clean up. */
export const patchListeners = new Set<(unpatch: () => void, repatch: () => void) => void>();

function inheritedDescriptor(object: object | null, key: PropertyKey): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return (
    Object.getOwnPropertyDescriptor(object, key) ?? inheritedDescriptor(Object.getPrototypeOf(object), key)
  );
}

function applyLayer(target: object, { original }: Patched, { members, below }: Layer): void {
  const isPrototype = Object.hasOwn(target, "constructor");
  for (const key of Reflect.ownKeys(members)) {
    const own = Object.getOwnPropertyDescriptor(target, key);
    if (!original.has(key)) original.set(key, own);
    if (own) Object.defineProperty(below, key, { ...own, configurable: true });
    else Reflect.deleteProperty(below, key);
    const member = { ...members[key as string], enumerable: !isPrototype };
    if (member.get || member.set) {
      // Patching one half of an accessor keeps the other half.
      const current = inheritedDescriptor(target, key);
      member.get ??= current?.get;
      member.set ??= current?.set;
    }
    Object.defineProperty(target, key, member);
  }
}

/** Adds or replaces members of `target`; `super` reaches the previous ones. Returns the undo function. */
export function patch<T extends object, Extension extends object>(
  target: T,
  extension: Extension & ThisType<T & Extension>,
): () => void {
  if (typeof extension === "string") {
    throw new Error(
      `patch(target, "${extension}", members) is the form from before Odoo 17. ` +
        "Leave the name out, and call super.method() instead of this._super().",
    );
  }
  if (!target) throw new Error("patch() was given nothing to patch. Check the import of its first argument.");
  const state: Patched = patched.get(target) ?? { original: new Map(), layers: [] };
  patched.set(target, state);
  const layer = {
    members: Object.getOwnPropertyDescriptors(extension),
    below: Object.create(Object.getPrototypeOf(target)),
  };
  Object.setPrototypeOf(extension, layer.below);
  state.layers.push(layer);
  applyLayer(target, state, layer);

  const unpatch = () => {
    if (!state.layers.includes(layer)) return;
    for (const [key, descriptor] of state.original) {
      if (descriptor) Object.defineProperty(target, key, descriptor);
      else Reflect.deleteProperty(target, key);
    }
    state.original.clear();
    state.layers = state.layers.filter((other) => other !== layer);
    for (const other of state.layers) applyLayer(target, state, other);
  };
  for (const listener of patchListeners) listener(unpatch, () => patch(target, extension));
  return unpatch;
}
