/**
 * The errors for a call that nothing answers. Each says which Python the call stands for, and gives a mock to paste.
 */
import type { Location } from "../formats/diagnostic";
import type { Values } from "./data";
import { notFound, ServerError } from "./errors";
import { show } from "./narrow";
import type { Records } from "./orm/recordset/records";

function describe(call: string, source: Location | undefined, note: string, body: string[]): string {
  const file = `${source?.file.split("/")[0] ?? "<addon>"}/mocks/index.ts`;
  const mock = ['import { defineMock } from "tyto-web/mock";', "", "export default defineMock({"];
  mock.push(...body.map((line) => `  ${line}`), "});");
  const origin = source
    ? `It stands for the Python at ${source.file}:${source.line}.`
    : "No Python here declares it.";
  return `No mock answers ${call}.\n${origin}${note}\nTo answer it, put this in ${file}:\n\n${mock.join("\n")}`;
}

const pattern = (names: string[]) => (names.length ? `{ ${names.join(", ")} }` : "");
const OTHER_ARGUMENTS = " The recording has answers to it, but for other arguments.";

export function unansweredMethod(
  self: Records,
  name: string,
  args: unknown[],
  kwargs: Values,
  meant?: string,
): ServerError {
  const declared = self._model.methods.get(name);
  const positional = self.length ? [self.ids, ...args] : args;
  const given = `${show(positional)}${Object.keys(kwargs).length ? ` and ${show(kwargs)}` : ""}`;
  const params = pattern(declared?.parameters ?? []);
  const body = [
    "models: {",
    `  "${self._name}": {`,
    "    methods: {",
    `      ${name}(self${params && `, { params: ${params} }`}) {`,
    "        return false;",
    "      },",
    "    },",
    "  },",
    "},",
  ];
  const suggestion = meant ? ` Did you mean ${meant}?` : "";
  const note = self.env.db.recordings.hasMethod(self._name, name) ? OTHER_ARGUMENTS : suggestion;
  const message = describe(`${self._name}.${name}, called with ${given}`, declared?.location, note, body);
  return new ServerError("builtins.AttributeError", message);
}

export function unansweredRoute(
  route: { path: string; parameters?: string[]; location?: Location },
  params: Values,
  isRecorded: boolean,
): ServerError {
  const body = [
    "routes: {",
    `  "${route.path}"(${pattern(route.parameters ?? []) || "params"}, { env }) {`,
    "    return {};",
    "  },",
    "},",
  ];
  return notFound(
    describe(
      `${route.path}, called with ${show(params)}`,
      route.location,
      isRecorded ? OTHER_ARGUMENTS : "",
      body,
    ),
  );
}

export function unansweredAction(xmlId: string, records: Records, source?: Location): ServerError {
  const body = ["serverActions: {", `  "${xmlId}"(records) {`, "    return false;", "  },", "},"];
  const call = `the server action ${xmlId}, run on ${show(records.ids)}`;
  return new ServerError("builtins.NotImplementedError", describe(call, source, "", body));
}
