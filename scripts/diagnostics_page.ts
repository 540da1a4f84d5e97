import { catalogue } from "../tooling/base/diagnostics/catalogue";
import type { Entry } from "../tooling/base/diagnostics/entry";

const INTRODUCTION = `# Diagnostics

<!-- Generated from tooling/base/diagnostics/catalogue/ by scripts/write_docs.ts. -->

The terminal, the page's overlay and \`tyto check --json\` give the same findings under the same codes.
A code keeps its meaning from one release to the next.

An error is certain. The same code is a warning where an absent addon or a stand-in might explain it,
and it carries a note where the cause may be a gap in Tyto.
`;

export function diagnosticsPage(): string {
  const rows = Object.entries<Entry>(catalogue).map(
    ([code, { severity, about }]) => `- \`${severity}[${code}]\`: ${about}\n`,
  );
  return `${INTRODUCTION}\n${rows.join("")}`;
}
