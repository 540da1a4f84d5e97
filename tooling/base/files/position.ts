import type { Position } from "../../../formats/diagnostic";

/** The offset at which each line starts. */
export function lineStartsOf(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
}

/** Gives the line and column of any offset in the text, without reading the text again for each. */
export function positionsIn(text: string): (offset: number) => Position {
  const lineStarts = lineStartsOf(text);
  return (offset) => {
    let first = 0;
    let last = lineStarts.length - 1;
    while (first < last) {
      const middle = Math.ceil((first + last) / 2);
      if (lineStarts[middle] <= offset) first = middle;
      else last = middle - 1;
    }
    return { line: first + 1, column: Math.min(offset, text.length) - lineStarts[first] + 1 };
  };
}

export const positionAt = (text: string, offset: number): Position => positionsIn(text)(offset);
