// Writes the pages of docs/ that come from the code.
import { writeFileSync } from "node:fs";
import { inPackage } from "../tooling/paths";
import { compatibilityPage } from "./compatibility_page";
import { diagnosticsPage } from "./diagnostics_page";

writeFileSync(inPackage("docs", "diagnostics.md"), diagnosticsPage());
writeFileSync(inPackage("docs", "compatibility.md"), compatibilityPage());
