/**
 * What running an addon's Python costs, beside a real Odoo in the same run.
 * Run: npm run build && npx tsx bench/python.ts [RENTAL [RUNS]]
 *
 * RENTAL is the folder of an addon with `rental.order`, whose lines each have a `rental.equipment`. Without it, only
 * the library sample is measured. For Odoo's figures, give a command that starts one, and where that then answers.
 * Its database has the same addon with its demo data, and is written to:
 *
 *     TYTO_ODOO_COMMAND="odoo -d copy -p 8169" TYTO_ODOO="http://127.0.0.1:8169/?db=copy"
 */
import { appendFileSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { inPackage } from "../tooling/paths";
import { median, medianTime } from "./median";
import { startOdoo, startTyto, until, type RunningServer } from "./servers";

const [rentalFolder, runs = "5"] = process.argv.slice(2);
const RUNS = Number(runs);
const RENTALS = 1000;
const { TYTO_ODOO, TYTO_ODOO_COMMAND } = process.env;

const root = mkdtempSync(path.join(os.tmpdir(), "tyto-bench-"));
process.env.TYTO_CACHE = path.join(root, "cache");
const rows: Record<string, object> = {};
const round = (value: number): number => Number(value.toFixed(2));

/** From the command to an answer for which Python computes, with and without Python by turns. */
async function measureStarts(): Promise<void> {
  const kinds = [[], ["--no-python"]].map((flags) => ({ flags, seconds: [0], megabytes: [0] }));
  // The first round fills the cache.
  for (let run = 0; run <= RUNS; run++) {
    for (const { flags, seconds, megabytes } of kinds) {
      const started = performance.now();
      const server = await startTyto([inPackage("addons", "library"), ...flags]);
      await server.call("library.book", "search_read", [[], ["open_loan_count"]]);
      seconds[run] = (performance.now() - started) / 1000;
      megabytes[run] = server.megabytes();
      await server.stop();
    }
  }
  for (const unit of ["seconds", "megabytes"] as const) {
    const [tyto, beside] = kinds.map((kind) => round(median(kind[unit].slice(1))));
    rows[`warm start, ${unit}`] = { tyto, "--no-python": beside, added: round(tyto - beside) };
  }
}

/** From saving a method to its new answer. */
function measureEdit(server: RunningServer, addon: string): Promise<number> {
  return medianTime(RUNS, (run) => {
    const method = `
from odoo import api, models
class Edited${run}(models.Model):
    _inherit = "rental.order"
    @api.model
    def edition(self):
        return ${run}
`;
    appendFileSync(path.join(addon, "__init__.py"), method);
    return until(async () => (await server.call("rental.order", "edition", [])) === run);
  });
}

/** One call that creates them all, with two lines each. They are deleted after each run. */
async function measureCreating(server: RunningServer, count: number): Promise<number> {
  const firstIds = async (model: string) =>
    (await server.call(model, "search", [[]], { limit: 2 })) as number[];
  const [partners, equipment] = [await firstIds("res.partner"), await firstIds("rental.equipment")];
  const rentals = Array.from({ length: count }, (_, index) => ({
    partner_id: partners[index % partners.length],
    line_ids: equipment.map((equipment_id) => [0, 0, { equipment_id, quantity: 1 + (index % 3) }]),
  }));
  let ids: number[] = [];
  return medianTime(
    RUNS,
    async () => (ids = (await server.call("rental.order", "create", [rentals])) as number[]),
    async () => {
      const [last] = (await server.call("rental.order", "read", [ids.slice(-1)], {
        fields: ["name", "amount_total"],
      })) as { name: string; amount_total: number }[];
      if (last.name === "New" || !last.amount_total) throw new Error("The addon's Python did not run.");
      await server.call("rental.order", "unlink", [ids]);
    },
  );
}

async function measureOdoo(command: string, address: string): Promise<{ restart: number; create: number }> {
  let odoo = await startOdoo(command, address);
  try {
    const restart = await medianTime(RUNS, async () => {
      await odoo.stop();
      odoo = await startOdoo(command, address);
    });
    return { restart, create: await measureCreating(odoo, RENTALS) };
  } finally {
    await odoo.stop();
  }
}

async function measureRentals(folder: string): Promise<void> {
  const addon = path.join(root, path.basename(folder));
  cpSync(folder, addon, { recursive: true });
  const odoo = TYTO_ODOO_COMMAND && TYTO_ODOO ? await measureOdoo(TYTO_ODOO_COMMAND, TYTO_ODOO) : undefined;
  const row = (milliseconds: number, onOdoo?: number): object => ({
    tyto: round(milliseconds / 1000),
    ...(onOdoo && { odoo: round(onOdoo / 1000), "odoo ÷ tyto": round(onOdoo / milliseconds) }),
  });
  const server = await startTyto([addon, "--mock-timeout", "0"]);
  try {
    rows["a method's edit, seconds"] = row(await measureEdit(server, addon), odoo?.restart);
    const few = await measureCreating(server, RENTALS);
    rows[`creating ${RENTALS} rentals, seconds`] = row(few, odoo?.create);
    const many = await measureCreating(server, 10 * RENTALS);
    rows[`creating ${10 * RENTALS} rentals, seconds`] = { ...row(many), growth: round(many / few) };
  } finally {
    await server.stop();
  }
}

try {
  await measureStarts();
  if (rentalFolder) await measureRentals(path.resolve(rentalFolder));
} finally {
  rmSync(root, { recursive: true });
}
console.table(rows);
console.log(`Medians of ${RUNS}; load average ${os.loadavg()[0].toFixed(1)} on ${os.cpus().length} cores.`);
