import { patch as patchNow } from "@web/core/utils/patch";
import { afterTest, forEachTest } from "./lifecycle";

/** Patches for this test. Outside one, patches for each test of the `describe` or file that calls it. */
export function patch<T extends object, Members extends object>(
  target: T,
  members: Members & ThisType<T & Members>,
): () => void {
  let unpatch = (): void => {};
  forEachTest(() => {
    unpatch = patchNow(target, members);
    afterTest(unpatch);
  });
  return () => unpatch();
}
