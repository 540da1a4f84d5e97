import type { FoundTests, PythonTestResult, TestClass } from "../../../server-mock/python/tests";
import { isFile } from "../../base/files/sources";
import { fileIn, givenAddons } from "../../base/project/locate";
import { selectTests, type TestCounts } from "../../page/test_selection";
import type { Pipeline } from "../../pipeline/pipeline";
import { readTestClasses } from "../../stages/data/python/test_names";
import type { TestOptions } from "./command";
import { fullName, type Outcome } from "./outcome";

/** A deep failure is shown by its innermost places, and the outermost, which is in the test. */
const MAX_PLACES = 6;

function toOutcome({ failures, ...result }: PythonTestResult): Outcome {
  const shown = failures.map(({ message, places }) => {
    const [location, ...callers] = places.toSpliced(MAX_PLACES - 1, Math.max(0, places.length - MAX_PLACES));
    return { message, location, callers };
  });
  return { ...result, failures: shown, calls: [] };
}

/** Runs the given addons' Python tests in the backend's process. They are dealt to shards apart from the page's. */
export async function runPythonTests(
  pipeline: Pipeline,
  { filter = "", shard = [1, 1], python = true }: TestOptions,
  onOutcome: (outcome: Outcome) => void,
): Promise<TestCounts> {
  const selection = selectTests(filter, shard.join("/"));
  const addons = givenAddons(pipeline.project).filter((addon) =>
    isFile(fileIn(addon, "tests/__init__.py").path),
  );
  if (!addons.length) return selection.counts();

  const { pythonAddons } = await pipeline.install();
  const running = addons.map(({ name }) => name).filter((name) => pythonAddons.includes(name));
  const runner = running.length ? pipeline.backend?.pythonTests : undefined;
  const found: FoundTests = runner
    ? await runner.find(running)
    : { classes: addons.flatMap(readTestClasses), problems: [] };
  const reason = python ? "Python did not start" : "--no-python";
  const skip = ({ suite, names }: TestClass): void => {
    for (const name of names)
      onOutcome({ suite, name, status: "skipped", reason, milliseconds: 0, failures: [], calls: [] });
  };

  // A file that cannot be imported may hold the very tests that are asked for, so no filter or shard hides it.
  for (const problem of found.problems) onOutcome(toOutcome(problem));
  for (const { key, suite, names } of found.classes) {
    const chosen = {
      key,
      suite,
      names: names.filter((name) => selection.includes(fullName({ suite, name }))),
    };
    if (!runner) skip(chosen);
    else if (chosen.names.length) await runner.run(chosen, (result) => onOutcome(toOutcome(result)));
  }
  const { total, matching } = selection.counts();
  return { total: total + found.problems.length, matching: matching + found.problems.length };
}
