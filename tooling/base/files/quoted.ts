/** Each way in which a script or a template may write this name as a plain string. */
export const quotings = (name: string): string[] => ['"', "'", "`"].map((quote) => quote + name + quote);

export const isQuotedIn = (text: string, name: string): boolean =>
  quotings(name).some((quoted) => text.includes(quoted));
