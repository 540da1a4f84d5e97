export const didYouMean = (suggestion: string | undefined, otherwise: string): string =>
  suggestion ? `Did you mean ${suggestion}?` : otherwise;
