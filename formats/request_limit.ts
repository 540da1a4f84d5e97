/** Odoo's own limit on a request's body. The dev server and the mock both hold to it. */
export const MAX_REQUEST_BYTES = 128 * 1024 * 1024;

export const REQUEST_TOO_LARGE = `A request may have at most ${MAX_REQUEST_BYTES / 2 ** 20} MB.`;
