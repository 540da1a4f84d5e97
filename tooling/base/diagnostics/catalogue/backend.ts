import type { Entries } from "../entry";
import { didYouMean } from "./hints";

const ADD_ADDON = "Give the addon that defines it with --addons-path, or add it in a mock.";

const classOf = (exception: string): string => exception.slice(exception.lastIndexOf(".") + 1);

export const backendEntries = {
  python_syntax: {
    severity: "error",
    about: "A Python statement outside any function cannot be parsed.",
    describe: () => ({
      message: "This Python cannot be parsed, so what it declares is left out.",
      hint: "Check its brackets, quotes and commas. Until then, none of the addon's methods run.",
    }),
  },
  data_file_missing: {
    severity: "error",
    about: "A manifest or a field names a data file that does not exist.",
    describe: (file: string) => ({
      message: `There is no file ${file}.`,
      hint: "Correct the path, or remove it.",
    }),
  },
  data_skipped: {
    severity: "warning",
    fault: "tyto",
    about: "Part of a data file cannot be loaded, such as SQL, or a <function> whose method does not run.",
    describe: (what: string) => ({
      message:
        what === "function"
          ? "This <function> is skipped: its method does not run here."
          : `${what.includes(".") ? what : `This <${what}>`} is skipped: only records, menus, templates, functions and deletions are loaded.`,
      hint: "Do the same in the setup() of a mock, if the screens need it.",
    }),
  },
  csv_syntax: {
    severity: "error",
    about: "A row of a CSV data file cannot be read.",
    describe: (cause: string) => ({
      message: `${cause}.`,
      hint: 'Put a cell that holds a comma in quotes, and write a quote inside it as "".',
    }),
  },
  translation_syntax: {
    severity: "warning",
    about: "Part of a .po file cannot be parsed.",
    describe: (cause: string) => ({
      message: `The translations leave out ${cause}.`,
      hint: "Check the quotes of each msgid and msgstr.",
    }),
  },
  model_absent: {
    severity: "warning",
    about: "A model is used that no installed addon defines.",
    describe: (model: string, suggestion: string | undefined) => ({
      message: `No installed addon defines the model ${model}, so an empty stand-in takes its place.`,
      hint: didYouMean(suggestion, ADD_ADDON),
    }),
  },
  field_absent: {
    severity: "warning",
    about: "A field is used that an absent addon, or the real Odoo, may define.",
    describe: (model: string, field: string) => ({
      message: `No installed addon gives ${model} a field ${field}, so a stand-in takes its place.`,
      hint: ADD_ADDON,
    }),
  },
  field_unknown: {
    severity: "error",
    about: "A record, a view or a relation names a field that its model does not have.",
    describe: (model: string, field: string, suggestion: string | undefined) => ({
      message: `${model} has no field ${field}.`,
      hint: didYouMean(suggestion, "Declare it, and check that __init__.py imports the file that does."),
    }),
  },
  xml_id_absent: {
    severity: "warning",
    about: "An XML id belongs to an addon that is absent, or that Tyto only sketches.",
    describe: (xmlId: string) => ({
      message: `${xmlId} is not installed, so a stand-in takes its place.`,
      hint: `Give the real ${xmlId.split(".")[0]} addon with --addons-path, if the screens need it.`,
    }),
  },
  xml_id_unknown: {
    severity: "error",
    about: "An XML id names no record.",
    describe: (xmlId: string, suggestion: string | undefined) => ({
      message: `No record has the XML id ${xmlId}, so the record that uses it is left out.`,
      hint: didYouMean(
        suggestion,
        "A record must come before its uses: check the order of the manifest's data.",
      ),
    }),
  },
  record_invalid: {
    severity: "error",
    about: "A record of a data file cannot be saved.",
    describe: (record: string, field: string | undefined, cause: string) => ({
      message: `${record} is left out${field ? `, because of its field ${field}` : ""}: ${cause}`,
      hint: "Correct the value. The other records are loaded.",
    }),
  },
  view_no_match: {
    severity: "error",
    about: "An inheriting view looks for an element that its parent does not have.",
    describe: (view: string, locator: string, suggestion: string | undefined) => ({
      message: `Nothing in the view ${view} matches ${locator}`,
      hint: didYouMean(suggestion, "Compare it with the parent view. The rest of this view still applies."),
    }),
  },
  view_invalid: {
    severity: "error",
    about: "A view cannot be built.",
    describe: (view: string, cause: string) => ({
      message: `The view ${view} is invalid: ${cause}`,
      hint: "Check its arch and its inherit_id.",
    }),
  },
  session_key_unmocked: {
    severity: "warning",
    fault: "tyto",
    about: "An override of `session_info` that is not run sets a key with more Python than Tyto can read.",
    describe: (key: string) => ({
      message: `No mock answers for session.${key}, so the page finds it undefined.`,
      hint: `This holds only where the Python does not run. In a mock: session: { "${key}": … }`,
    }),
  },
  mock_failed: {
    severity: "error",
    about: "A mock cannot be compiled, run or installed.",
    describe: (cause: string) => ({
      message: `This mock failed: ${cause}`,
      hint: "Correct it and save. The other mocks still answer.",
    }),
  },
  recording_invalid: {
    severity: "error",
    about: "A file given as a recording cannot be replayed.",
    describe: (cause: string) => ({
      message: `This cannot be replayed: ${cause}.`,
      hint: "Record it again with --backend and --record.",
    }),
  },
  mock_stopped: {
    severity: "error",
    about: "A mock ran for too long, or crashed the backend, which was then started again.",
    describe: (work: string, cause: string) => ({
      message: `${work} was stopped: ${cause}.`,
      hint: "Look for a loop that never ends, or raise --mock-timeout. What was saved before is still there.",
    }),
  },
} satisfies Entries;

/** What the dev server's mock finds only as it answers calls, or as it brings back what was entered. */
export const answeringEntries = {
  compute_unmocked: {
    severity: "warning",
    fault: "tyto",
    about: "A computed field was read that no mock computes.",
    describe: (model: string, field: string) => ({
      message: `No mock computes ${model}.${field}, so it reads as empty.`,
      hint: `In a mock: models: { "${model}": { compute: { ${field}: (record) => … } } }`,
    }),
  },
  rule_ignored: {
    severity: "warning",
    fault: "tyto",
    about: "A record rule's domain needs something that Tyto does not have, so the rule hides nothing.",
    describe: (rule: string, cause: string) => ({
      message: `The record rule ${rule} is ignored: ${cause}`,
      hint: "Check its names. If an absent addon has the field, add that addon with --addons-path, or mock the field.",
    }),
  },
  argument_unmocked: {
    severity: "warning",
    fault: "tyto",
    about: "A field's default, domain or selection is Python of more than one expression.",
    describe: (model: string, field: string, argument: string, cause: string) => ({
      message: `The ${argument} of ${model}.${field} needs Python, so it is empty: ${cause}`,
      hint:
        argument === "domain"
          ? `In a mock: models: { "${model}": { fields: { ${field}: { domain: […] } } } }`
          : `In a mock: models: { "${model}": { ${argument}s: { ${field}: (self) => … } } }`,
    }),
  },
  python_raised: {
    severity: "warning",
    about: "An addon's Python raised an exception that is no message for the user, so its call failed.",
    describe: (subject: string, exception: string, message: string, callers: string[]) => ({
      message: `${subject} raised ${classOf(exception)}: ${message}`,
      hint: [
        "The call was undone. Its error in the page has the whole traceback.",
        ...callers.map((caller) => `called from ${caller}`),
      ].join("\n"),
    }),
  },
  mock_threw_late: {
    severity: "error",
    about: "A mock threw from a timer, or left a promise to be rejected, where no call could fail for it.",
    describe: (cause: string) => ({
      message: `A mock threw outside any call: ${cause}`,
      hint: "Return the promise or await it, so that the call fails and is undone.",
    }),
  },
  records_not_kept: {
    severity: "warning",
    about: "Something that was entered does not fit the models as they now are.",
    describe: (cause: string) => ({
      message: `Not all that was entered can be shown, since ${cause}`,
      hint: "Nothing is forgotten: it shows again as soon as it fits.",
    }),
  },
} satisfies Entries;

/** What only running the addons' Python finds, as early as in the install. */
export const runningEntries = {
  python_gap: {
    severity: "warning",
    fault: "tyto",
    about: "An addon's Python uses something that Odoo has and Tyto lacks.",
    describe: (subject: string, gap: string) => ({
      message: `${subject} needs ${gap}, which Tyto lacks, so it is undone and answered without Python.`,
      hint: "Write a mock for it, or use --backend. A pure-Python package can be given with --python-path.",
    }),
  },
  python_not_imported: {
    severity: "error",
    about: "An addon's Python raised an exception while it was imported.",
    describe: (addon: string, exception: string, message: string) => ({
      message: `${addon} cannot be imported, so none of its methods run. ${classOf(exception)}: ${message}`,
      hint: "Correct this line. Until then its models keep their fields and their records.",
    }),
  },
  install_step_failed: {
    severity: "error",
    about: "An install hook failed, or the compute of a field that an addon adds to records that exist.",
    describe: (addon: string, cause: string) => ({
      message: `A step of installing ${addon} failed, and was undone: ${cause}`,
      hint: "Odoo would refuse to install the addon. Correct this line.",
    }),
  },
} satisfies Entries;
