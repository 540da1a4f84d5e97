/** How long the backend takes to install an addon, and to query a large table. Run: npx tsx bench/backend.ts */
import { DAY, formatDatetime } from "../formats/dates";
import type { Server } from "../server-mock/server";
import { loadProject } from "../tooling/stages/addons/project";
import { installProject } from "../tooling/stages/backend";
import { inPackage } from "../tooling/paths";
import { medianTime } from "./median";

const RUNS = 9;
const SIZES = [10_000, 100_000];
const GENRES = ["novel", "poetry", "science", "history"];

const install = () =>
  installProject(
    loadProject({ paths: [inPackage("addons", "library")] }, () => {}),
    { mocks: [inPackage("tests", "server-mock", "library_mock.ts")] },
    () => {},
  );

function addBooks(server: Server, count: number): void {
  const books = Array.from({ length: count }, (_, index) => ({
    name: `Book ${(index * 7919) % count}`,
    pages: (index * 31) % 900,
    price: (index % 5000) / 100,
    genre: GENRES[index % 4],
    author_id: 1 + (index % 7),
    last_checked: formatDatetime(Date.UTC(2023, 0) + ((index * 104_729_000) % (700 * DAY))),
  }));
  server.env().model("library.book").create(books);
}

async function call(server: Server, method: string, kwargs: object): Promise<void> {
  const body = JSON.stringify({ params: { model: "library.book", method, args: [], kwargs } });
  const init = { method: "POST", headers: { "Content-Type": "application/json" }, body };
  const answer = await (
    await server.handle(new Request("http://127.0.0.1/web/dataset/call_kw", init))
  )?.json();
  if (!answer.result) throw new Error(JSON.stringify(answer));
}

const domain = [
  ["pages", ">", 100],
  ["name", "ilike", "book"],
];
const specification = { name: {}, price: {}, author_id: { fields: { display_name: {} } }, tag_ids: {} };
const totals = { domain, fields: ["pages:sum", "price:avg"] };

const QUERIES: Record<string, (server: Server) => unknown> = {
  "filtered, sorted page": (server) =>
    call(server, "web_search_read", { domain, specification, order: "name desc", limit: 80 }),
  "read_group by author": (server) => call(server, "read_group", { ...totals, groupby: ["author_id"] }),
  "read_group by month, in Brussels": (server) =>
    call(server, "read_group", {
      ...totals,
      groupby: ["last_checked:month"],
      context: { tz: "Europe/Brussels" },
    }),
};

const firstInstall = Math.round(await medianTime(1, install));
const laterInstall = Math.round(await medianTime(RUNS, install));
console.log(
  `install of library and the built-in addons: first ${firstInstall} ms, median ${laterInstall} ms`,
);
const server = await install();
const results = new Map(Object.keys(QUERIES).map((name) => [name, [] as number[]]));
for (const size of SIZES) {
  server.restore();
  addBooks(server, size);
  for (const [name, times] of results) times.push(await medianTime(RUNS, () => QUERIES[name](server)));
}
const round = (value: number) => Number(value.toFixed(1));
console.table(
  Object.fromEntries(
    [...results].map(([name, [small, large]]) => [
      name,
      {
        "10,000 (ms)": round(small),
        "100,000 (ms)": round(large),
        growth: round(large / small),
      },
    ]),
  ),
);
