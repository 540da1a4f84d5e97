import picomatch from "picomatch";

export const isGlob = (pattern: string): boolean => /[*?[]/.test(pattern);

/** A class of characters, or a sign that means something to picomatch and nothing to Python. */
const SPECIAL = /\[(!?)(\]?[^\]/]*)\]|[(){}!+@|[\]]/g;

/** A test of paths against a glob as Python reads it, where `[!a]` is any character but `a`. */
export function globMatcher(pattern: string): (file: string) => boolean {
  const translated = pattern.replace(SPECIAL, (sign, negation?: string, members?: string) =>
    members ? `[${negation ? "^" : ""}${members.replace(/[\]^[]/g, "\\$&")}]` : sign.replace(/./g, "\\$&"),
  );
  const isMatch = picomatch(translated || "/", { literalBrackets: false });
  return (file) => isMatch(file);
}
