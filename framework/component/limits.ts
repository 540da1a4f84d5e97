import { OwlError } from "../owl_error";
import type { Update } from "./draft";
import type { ComponentNode } from "./node";

// Renders follow each other in microtasks, so without these limits a mistake would freeze the page.
const DEEPEST = 500;
const MOST_CREATED = 500_000;
const MOST_RESTARTS = 2000;

export function checkRoomForChild(parent: ComponentNode, update: Update, name: string): void {
  if (parent.depth < DEEPEST && ++update.created < MOST_CREATED) return;
  const excess =
    parent.depth < DEEPEST ? `one render creates ${MOST_CREATED} components` : `it is ${DEEPEST} deep`;
  throw new OwlError(`Endless recursion: <${name}> keeps appearing inside itself, and ${excess}`);
}

/** Counts a restart, and says whether there have been too many with no pause for the browser. */
export function isLooping(update: Update): boolean {
  if (++update.restarts === 10) setTimeout(() => (update.restarts = 0));
  if (update.restarts < MOST_RESTARTS) return false;
  update.restarts = 0;
  return true;
}

export const loopError = (node: ComponentNode): OwlError =>
  new OwlError(
    `Render loop: ${node.name} started to render ${MOST_RESTARTS} times in a row. ` +
      "Its template, a hook or a child's setup keeps changing state that it reads.",
  );
