import picocolors from "picocolors";

// picocolors also colours any output under CI, where scripts look for lines that start with `error[`.
const isWanted = process.stdout.isTTY || Boolean(process.env.FORCE_COLOR);

export const colors = picocolors.createColors(isWanted && picocolors.isColorSupported);
