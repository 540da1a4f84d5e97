import QUnit from "qunit";
import { afterTest, perTest } from "./lifecycle";

/** From now on an uncaught error does not fail this test, but joins the list that this gives. */
export const catchErrors = perTest((): Error[] => {
  const errors: Error[] = [];
  const { onUncaughtException } = QUnit;
  QUnit.onUncaughtException = (error) => void errors.push(error as Error);
  afterTest(() => (QUnit.onUncaughtException = onUncaughtException));
  return errors;
});
