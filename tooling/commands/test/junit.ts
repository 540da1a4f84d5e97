import type { Project } from "../../base/project/addon";
import { UsageError } from "../../base/usage_error";
import { printable } from "../../base/output/format";
import { causeOfFailure, writeWhole } from "../../base/files/write";
import type { Outcome } from "./outcome";
import { describeFailure } from "./printer";

/** What XML cannot hold in any spelling, besides control characters: two non-characters, and half of a pair. */
const NOT_XML = /[\uFFFE\uFFFF\p{Surrogate}]/gu;

const escape = (text: string): string =>
  printable(text)
    .replace(NOT_XML, "\uFFFD")
    .replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

function totals(outcomes: Outcome[]): string {
  const count = (status: string): number => outcomes.filter((outcome) => outcome.status === status).length;
  const seconds = outcomes.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000;
  return `tests="${outcomes.length}" failures="${count("failed")}" skipped="${count("skipped")}" time="${seconds.toFixed(3)}"`;
}

function testCase(project: Project, outcome: Outcome): string {
  const { suite, name, status, milliseconds, failures, reason } = outcome;
  const body = {
    passed: "",
    skipped: reason ? `<skipped message="${escape(reason)}"/>` : "<skipped/>",
    failed: `<failure message="${escape(failures[0]?.message ?? "")}">${escape(describeFailure(project, outcome))}</failure>`,
  }[status];
  const time = (milliseconds / 1000).toFixed(3);
  return `    <testcase classname="${escape(suite.join(" > "))}" name="${escape(name)}" time="${time}">${body}</testcase>\n`;
}

export function writeJunit(file: string, project: Project, outcomes: Outcome[]): void {
  const fileOf = ({ suite }: Outcome): string => suite[0] ?? "tyto";
  const suites = [...new Set(outcomes.map(fileOf))].map((name) => {
    const own = outcomes.filter((outcome) => fileOf(outcome) === name);
    return `  <testsuite name="${escape(name)}" ${totals(own)}>\n${own.map((outcome) => testCase(project, outcome)).join("")}  </testsuite>\n`;
  });
  const report = `<testsuites ${totals(outcomes)}>\n${suites.join("")}</testsuites>\n`;
  try {
    writeWhole(file, `<?xml version="1.0" encoding="UTF-8"?>\n${report}`);
  } catch (error) {
    throw new UsageError(
      `${file} cannot be written: ${causeOfFailure(error)}.`,
      "Give --junit another file.",
    );
  }
}
