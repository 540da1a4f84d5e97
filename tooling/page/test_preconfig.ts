// QUnit reads this as it loads. The harness starts it, once the tests are there.
Object.assign(globalThis, { qunit_config_autostart: false });

const { prepareStackTrace } = Error;

// As it loads, QUnit also reads its own file's name from a stack, and later cuts each stack where that file
// appears. Here it shares a file with the test helpers, so every stack would end before the test's line.
Error.prepareStackTrace = () => `Error${"\n    at qunit_itself.js:1:1".repeat(10)}`;

/** Call this as soon as QUnit has loaded. */
export function restoreStacks(): void {
  Error.prepareStackTrace = prepareStackTrace;
}
