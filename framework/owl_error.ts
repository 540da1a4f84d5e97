/** Every error that the framework raises or passes to an `onError` handler. */
export class OwlError extends Error {}
