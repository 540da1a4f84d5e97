/**
 * What `Interpreter.call` throws when Python could not go on, through every call that was open. By the next call the
 * interpreter is as it was when it started, so it has forgotten the addons.
 */
export class InterpreterCrash extends Error {
  constructor(
    /** Completes the sentence "Python was stopped: ". */
    readonly reason: string,
    /** Where Python stood, as the lines of a traceback, the outermost first. */
    readonly frames: string[],
  ) {
    super(`Python was stopped: ${reason}.`);
  }
}
