import { registry } from "../registry";

export const titleService = {
  start() {
    const parts: Record<string, string> = {};
    const counters: Record<string, number> = {};
    const update = <T>(current: Record<string, T>, changes: Record<string, T | null | undefined>) => {
      for (const [key, value] of Object.entries(changes)) {
        if (value) current[key] = value;
        else delete current[key];
      }
      const count = Object.values(counters).reduce((sum, value) => sum + value, 0);
      document.title = (count ? `(${count}) ` : "") + (Object.values(parts).join(" - ") || "Tyto");
    };
    return {
      get current() {
        return document.title;
      },
      getParts: () => ({ ...parts }),
      setParts: (changes: Record<string, string | null | undefined>) => update(parts, changes),
      setCounters: (changes: Record<string, number | null>) => update(counters, changes),
    };
  },
};

registry.category("services").add("title", titleService);
