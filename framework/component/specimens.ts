import { Block } from "../dom/block";
import { List } from "../dom/list";
import { Keyed, Multi, TextNode } from "../dom/vnode";
import { linkTo } from "../reactivity/reactive";
import { Crowd, NOBODY } from "../reactivity/subscriptions";
import { Outlet } from "./children";
import { Draft, Update } from "./draft";
import { NamedRef } from "./hooks";

/**
 * One idle instance of each class whose instances may all be gone between two renders. V8 forgets
 * the layout of such a class at a full collection, and throws away all the code optimised for it.
 */
export function makeSpecimens(): unknown[] {
  const nothing = {} as never;
  return [
    new Draft(nothing, new Update(), false),
    new Outlet(nothing),
    new NamedRef(nothing, ""),
    new Block(nothing, [], nothing),
    new List([], []),
    new Multi([new Keyed(nothing, new TextNode(""))]),
    new Crowd(),
    linkTo({}, NOBODY),
    linkTo([], NOBODY),
  ];
}
