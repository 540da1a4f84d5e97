import { readFileSync } from "node:fs";
import { clientOf } from "../server-mock/support";
import { makeFolder, runTyto, startDev } from "./support";

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The addon of `tyto new shop`, in a folder of its own. `serve` gives a server with a client that is logged in. */
export async function newShop(files = {}) {
  const folder = makeFolder();
  await runTyto(["new", "shop"], { cwd: folder.root });
  folder.write(files);
  const read = (file) => readFileSync(folder.at(file), "utf8");

  async function serve(flags = [], options = {}) {
    const dev = await startDev(["shop", ...flags], { cwd: folder.root, ...options });
    const client = clientOf(fetch, dev.url);
    await client.request("/odoo");
    // The index is only served once no build is under way.
    const index = async () => (await fetch(`${dev.url}/tyto/assets/index.json`)).text();

    /** Changes files, and waits until the server has built again. */
    async function rebuildAfter(change) {
      const before = await index();
      await change();
      for (const deadline = Date.now() + 60_000; (await index()) === before; await pause(20))
        if (Date.now() > deadline) throw new Error(`The edit was not noticed:\n${dev.output()}`);
    }

    return {
      ...dev,
      ...client,
      rebuildAfter,
      save: (changed) => rebuildAfter(() => folder.write(changed)),
      names: async () =>
        (await client.call("shop.item", "search_read", [[], ["name"]], { order: "id" })).map(
          ({ name }) => name,
        ),
      kill: () => (dev.child.kill("SIGKILL"), dev.exited),
    };
  }

  return {
    ...folder,
    read,
    serve,
    run: (args, options = {}) => runTyto(args, { cwd: folder.root, ...options }),
  };
}
