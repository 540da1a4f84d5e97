// Writes the pages of docs/ that come from the code.
import { writeFileSync } from "node:fs";
import { inPackage } from "../tooling/paths";
import { diagnosticsPage } from "./diagnostics_page";

writeFileSync(inPackage("docs", "diagnostics.md"), diagnosticsPage());
