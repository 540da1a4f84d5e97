import type { TestClass } from "../../../../server-mock/python/tests";
import { isFile, textOf } from "../../../base/files/sources";
import type { Addon } from "../../../base/project/addon";
import { fileIn } from "../../../base/project/locate";
import { parseModule, type PythonModule } from "./module";

function moduleIn(addon: Addon, relative: string): PythonModule | undefined {
  const source = fileIn(addon, relative);
  return isFile(source.path) ? parseModule(textOf(source), source.file) : undefined;
}

/** An addon's Python tests as far as its source shows them, for a run that executes no Python. */
export function readTestClasses(addon: Addon): TestClass[] {
  const imports = moduleIn(addon, "tests/__init__.py")?.imports.filter(({ level }) => level === 1) ?? [];
  const modules = imports.flatMap(({ path, names }) => path[0] ?? [...names.values()]);
  return [...new Set(modules)]
    .filter((name) => name.startsWith("test_"))
    .sort()
    .flatMap((name) => moduleIn(addon, `tests/${name}.py`)?.classes ?? [])
    .map(({ name, location, functions }) => ({
      key: name,
      suite: [location.file, name],
      names: functions
        .map((method) => method.name)
        .filter((method) => method.startsWith("test"))
        .sort(),
    }));
}
