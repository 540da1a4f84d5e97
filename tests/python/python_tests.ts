import { PythonTests } from "../../server-mock/python/tests";

export function runAll({ db, python }, addon) {
  const tests = new PythonTests(db, python);
  const { classes, problems } = tests.find([addon]);
  const results = [...problems];
  for (const found of classes) tests.run(found, (result) => results.push(result));
  return results;
}

export const inBrief = ({ name, status, reason, failures }) =>
  [
    name,
    status,
    reason,
    ...failures.map(({ message, places: [place] }) => `${message} @${place?.file}:${place?.line}`),
  ]
    .filter(Boolean)
    .join(" | ");
