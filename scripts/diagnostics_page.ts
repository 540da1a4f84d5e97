import { catalogue, commandsThatFind, type Code } from "../tooling/base/diagnostics/catalogue";

const INTRODUCTION = `# Diagnostics

<!-- Generated from tooling/base/diagnostics/catalogue/ by scripts/write_docs.ts. -->

The terminal, the page's overlay and \`tyto check --json\` give the same findings under the same codes.
A code keeps its meaning from one release to the next.

An error is certain. The same code is a warning where an absent addon or a stand-in might explain it,
and it carries a note where the cause may be a gap in Tyto.

\`dev\`, \`test\`, \`build\` and \`check\` all look for each of these, unless it names the commands that do.
[Commands](commands.md#what-each-command-finds) says which files each one reads.
`;

export function diagnosticsPage(): string {
  const rows = (Object.keys(catalogue) as Code[]).map((code) => {
    const { severity, about } = catalogue[code];
    const commands = commandsThatFind(code).map((name) => `\`${name}\``);
    const where = commands.length < 4 ? ` (${commands.join(", ")})` : "";
    return `- \`${severity}[${code}]\`${where}: ${about}\n`;
  });
  return `${INTRODUCTION}\n${rows.join("")}`;
}
