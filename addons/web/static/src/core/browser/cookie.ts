const ONE_YEAR = 365 * 24 * 3600;

export const cookie = {
  get(name: string): string | undefined {
    const entry = document.cookie.split("; ").find((part) => part.startsWith(`${name}=`));
    return entry?.slice(name.length + 1);
  },
  set(name: string, value: unknown, seconds = ONE_YEAR): void {
    document.cookie = `${name}=${value ?? ""}; path=/; max-age=${Math.floor(seconds)}`;
  },
  delete(name: string): void {
    this.set(name, "", 0);
  },
};
