/**
 * Imports the addons, and takes their models from the classes themselves. What was read from the source without
 * running it still gives the columns of locations, and what to answer where Python stops at a gap. An addon that
 * cannot be imported keeps those declarations alone.
 */
import type { Location } from "../../formats/diagnostic";
import type { Expression } from "../../formats/python";
import { own } from "../../formats/python/values";
import type { FieldDeclaration, ModelDeclaration, ProjectData } from "../data";
import { PythonException, type Failure } from "./exceptions";
import type { Python } from "./python";

export type CodeArgument = keyof NonNullable<FieldDeclaration["code"]>;

/** A method, with the fields that set it off. */
export type Hook = [method: string, fieldNames: string[]];

/** What the addons' classes do for one model, with all inheritance applied. */
export interface ModelCode {
  methods: Set<string>;
  onchanges: Hook[];
  constraints: Hook[];
  /** By field: its arguments that are functions. */
  functions: Record<string, CodeArgument[] | undefined>;
}

type LoadedField = FieldDeclaration & { functions: CodeArgument[] };

/** As `python/_tyto/loader.py` answers. */
export interface Loaded {
  classes: (Omit<ModelDeclaration, "fields"> & { fields: Record<string, LoadedField> })[];
  code: Record<string, Omit<ModelCode, "methods"> & { methods: string[] }>;
  failures: Record<string, Failure>;
}

/** Stands for a function that says more than one expression can. */
const UNREADABLE: Expression = { type: "name", name: "python", start: 0 };

const betterLocation = (ran?: Location, read?: Location): Location | undefined =>
  read && read.file === ran?.file ? read : ran;

function withWhatWasRead(ran: Loaded["classes"][number], read?: ModelDeclaration): ModelDeclaration {
  const fields = Object.entries(ran.fields).map(([name, { functions, ...field }]) => {
    const twin = read?.fields?.[name];
    const code = Object.fromEntries(functions.map((key) => [key, twin?.code?.[key] ?? UNREADABLE]));
    return [name, { ...field, code, location: betterLocation(field.location, twin?.location) }];
  });
  const methods = Object.entries(ran.methods).map(([name, method]) => {
    const twin = read?.methods[name];
    return [
      name,
      { ...method, steps: twin?.steps, location: betterLocation(method.location, twin?.location) },
    ];
  });
  // Models keep their members in plain objects, where such a name would find one of JavaScript's.
  const toObject = (entries: unknown[][]) =>
    Object.fromEntries(entries.filter(([name]) => !((name as string) in Object.prototype)));
  return {
    ...ran,
    fields: toObject(fields),
    methods: toObject(methods),
    location: betterLocation(ran.location, read?.location),
  };
}

function report({ notify }: Python, addon: string, { gap, location, name, message }: Failure): void {
  if (gap) notify({ code: "python_gap", location, details: [`Importing ${addon}`, gap] });
  else notify({ code: "python_not_imported", location, details: [addon, name, message] });
}

/** An addon that crashes the interpreter as it is imported is left out, and the others are imported again. */
function importAll(python: Python, project: unknown[], crashes: Loaded["failures"] = {}): Loaded {
  python.loadArguments = [...project, Object.keys(crashes)];
  try {
    const loaded = python.run<Loaded>(undefined, "load", ...python.loadArguments);
    return { ...loaded, failures: { ...crashes, ...loaded.failures } };
  } catch (error) {
    const suspects = python.options.addons.filter((addon) => !own(crashes, addon));
    if (!(error instanceof PythonException) || !suspects.length) throw error;
    const { failure } = error;
    const culprit = suspects.find((addon) => failure.traceback?.includes(`File "${addon}/`)) ?? suspects[0];
    return importAll(python, project, { ...crashes, [culprit]: failure });
  }
}

export function useCode(python: Python, code: Loaded["code"]): void {
  const entries = Object.entries(code);
  python.code = new Map(
    entries.map(([name, found]) => [name, { ...found, methods: new Set(found.methods) }]),
  );
}

/** Each class is paired with the first declaration of its model in its file that no earlier class took. */
export function declarationsOf(classes: Loaded["classes"], read: ModelDeclaration[]): ModelDeclaration[] {
  const left = [...read];
  return classes.map((ran) => {
    const index = left.findIndex(
      ({ name, location }) => name === ran.name && location?.file === ran.location?.file,
    );
    return withWhatWasRead(ran, index < 0 ? undefined : left.splice(index, 1)[0]);
  });
}

/** Gives the project with the models that its Python declares when it runs. */
export function loadAddons(python: Python, data: ProjectData): ProjectData {
  const { addons } = python.options;
  const outlines = data.models.map(({ name, addon, inherit = [] }) => ({ name, addon, inherit }));
  const order = data.addons.map(({ name }) => name);
  const { classes, code, failures } = importAll(python, [order, addons, outlines]);
  for (const [addon, failure] of Object.entries(failures)) report(python, addon, failure);
  python.imported = addons.filter((addon) => !own(failures, addon));
  useCode(python, code);
  const models = order.flatMap((addon) => {
    const read = data.models.filter((model) => model.addon === addon);
    if (!addons.includes(addon) || own(failures, addon)) return read;
    return declarationsOf(
      classes.filter((ran) => ran.addon === addon),
      read,
    );
  });
  return { ...data, models };
}
