import { OwlError } from "../owl_error";
import type { Update } from "./draft";
import type { ComponentNode } from "./node";

// Renders follow each other in microtasks, so without these limits a mistake would freeze the page.
const DEEPEST = 500;
/** Components nearer to the root than this are not checked, which keeps the check off most renders. */
const SHALLOW = 4;
const MOST_RECURSIONS = 50_000;
const MOST_RESTARTS = 100_000;
/**
 * A restart that the update's own render caused counts as this many. Other code may well change state
 * thousands of times in a row, but a render that keeps doing so is a loop.
 */
const SELF_MADE_WEIGHT = 100;

/** Recursion that branches fills the memory long before it is deep, so its width is limited too. */
export function checkRoomForChild(parent: ComponentNode, update: Update, Class: unknown, name: string): void {
  if (parent.depth < SHALLOW) return;
  let above: ComponentNode | null = parent;
  while (above && above.Class !== Class) above = above.parent;
  if (parent.depth < DEEPEST && (!above || ++update.recursions < MOST_RECURSIONS)) return;
  const excess = parent.depth < DEEPEST ? `${MOST_RECURSIONS} times in one render` : `${DEEPEST} levels deep`;
  throw new OwlError(`Endless recursion: <${name}> appears inside itself, ${excess}`);
}

/** Counts a restart, and says whether there have been too many with no pause for the browser. */
export function isLooping(update: Update): boolean {
  if (update.restarts === 0) setTimeout(() => (update.restarts = 0));
  update.restarts += update.hasAskedForMore ? SELF_MADE_WEIGHT : 1;
  update.hasAskedForMore = false;
  if (update.restarts < MOST_RESTARTS) return false;
  update.restarts = 0;
  return true;
}

export const loopError = (node: ComponentNode): OwlError =>
  new OwlError(
    `Render loop: ${node.name} keeps starting to render again. ` +
      "Its template, a hook or a child's setup changes state that it reads.",
  );
