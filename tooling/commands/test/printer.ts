import { diffLines } from "diff";
import { colors } from "../../base/output/colors";
import type { Project } from "../../base/project/addon";
import { describePlace } from "../../server/test_places";
import { printable } from "../../base/output/format";
import { fullName, type Outcome } from "./outcome";

const MAX_CALLS_SHOWN = 15;

function formatDiff(expected: string, actual: string): string[] {
  const lines = diffLines(`${expected}\n`, `${actual}\n`).flatMap(({ added, removed, value }) => {
    let mark = " ";
    if (added) mark = "+";
    if (removed) mark = "-";
    return value
      .slice(0, -1)
      .split("\n")
      .map((line) => `${mark} ${line}`);
  });
  return ["- expected", "+ actual", "", ...lines];
}

/** Why a test failed, as plain text. */
export function describeFailure(
  project: Project,
  { failures, calls, traceback, screenshot }: Outcome,
): string {
  const blocks = failures.map(({ message, expected, actual, location, callers = [] }) => {
    const place = location ? [location, ...callers].flatMap((one) => describePlace(project, one)) : [];
    return [message, ...place, ...(expected === undefined ? [] : formatDiff(expected, actual ?? ""))].join(
      "\n",
    );
  });
  if (traceback) blocks.push(`In Python:\n${traceback.trimEnd().replace(/^/gm, "  ")}`);
  const heading =
    calls.length > MAX_CALLS_SHOWN
      ? `The last ${MAX_CALLS_SHOWN} of ${calls.length} backend calls:`
      : "Backend calls:";
  if (calls.length)
    blocks.push(
      [heading, ...calls.slice(-MAX_CALLS_SHOWN).map((call) => `  ${call.slice(0, 200)}`)].join("\n"),
    );
  if (screenshot) blocks.push(`Screenshot: ${screenshot}`);
  return printable(blocks.join("\n\n"));
}

/** Prints a line for each test file as it ends, and each failure as it comes. */
export class Printer {
  readonly outcomes: Outcome[] = [];
  /** Passed tests of one file that are not printed yet. They become one line. */
  private streak: Outcome[] = [];
  private isInterrupted = false;

  constructor(private readonly project: Project) {}

  readonly add = (outcome: Outcome): void => {
    if (this.isInterrupted) return;
    this.outcomes.push(outcome);
    if (outcome.status !== "passed" || outcome.suite[0] !== this.streak[0]?.suite[0]) this.flush();
    const name = printable(fullName(outcome));
    const reason = outcome.reason ? `: ${printable(outcome.reason)}` : "";
    if (outcome.status === "passed") this.streak.push(outcome);
    else if (outcome.status === "skipped") console.log(colors.yellow(`- ${name} (skipped${reason})`));
    else {
      const details = describeFailure(this.project, outcome)
        .replace(/^- .*/gm, (line) => colors.green(line))
        .replace(/^\+ .*/gm, (line) => colors.red(line));
      console.log(`${colors.red(`✗ ${name}`)}\n${details.replace(/^(?=.)/gm, "    ")}\n`);
    }
    if (process.stderr.isTTY) process.stderr.write(`\x1b[K${this.outcomes.length} run\r`);
  };

  flush(): void {
    const { streak } = this;
    if (process.stderr.isTTY) process.stderr.write("\x1b[K");
    if (!streak.length) return;
    const time = Math.round(streak.reduce((sum, { milliseconds }) => sum + milliseconds, 0));
    console.log(
      `${colors.green("✓")} ${printable(streak[0].suite[0] ?? "")} ${colors.dim(`(${streak.length}, ${time} ms)`)}`,
    );
    this.streak = [];
  }

  /** Ends the run here. One skipped test stands for those that did not run, so no report looks complete. */
  interrupt(): void {
    const name = "the run was interrupted, and the other tests did not run";
    this.add({ suite: [], name, status: "skipped", milliseconds: 0, failures: [], calls: [] });
    this.isInterrupted = true;
  }

  /** Prints the last line, and gives the exit status. */
  finish(): number {
    this.flush();
    const count = (status: Outcome["status"]): number =>
      this.outcomes.filter((outcome) => outcome.status === status).length;
    if (count("skipped")) console.log(`${count("skipped")} skipped`);
    console.log(`${count("passed")} passed, ${count("failed")} failed`);
    return count("failed") ? 1 : 0;
  }
}
