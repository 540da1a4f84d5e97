/** Both directions work in pieces, so that a large file needs little more memory than itself. */
const BYTES_AT_ONCE = 3 * 4096;

export function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE) {
    const piece = bytes.subarray(start, start + BYTES_AT_ONCE);
    text += btoa(String.fromCharCode.apply(undefined, piece as unknown as number[]));
  }
  return text;
}

export function fromBase64(written: string): Uint8Array<ArrayBuffer> {
  const text = /\s/.test(written) ? written.replace(/\s/g, "") : written;
  const bytes = new Uint8Array(Math.ceil((text.length * 3) / 4));
  const lettersAtOnce = (BYTES_AT_ONCE / 3) * 4;
  let length = 0;
  for (let start = 0; start < text.length; start += lettersAtOnce) {
    const piece = atob(text.slice(start, start + lettersAtOnce));
    for (let index = 0; index < piece.length; index++) bytes[length++] = piece.charCodeAt(index);
  }
  return bytes.subarray(0, length);
}
