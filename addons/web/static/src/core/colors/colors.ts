const PALETTE = [
  "#2f8f9d",
  "#e8863a",
  "#6c63c7",
  "#d4536b",
  "#5aa454",
  "#e0b73c",
  "#3f7fd0",
  "#b5609f",
  "#8a6f4d",
  "#7bc4b2",
  "#f2a08c",
  "#7d8b99",
];

export const DEFAULT_BG = "#d3d7db";

export function getColors(): string[] {
  return PALETTE;
}

export function getColor(index: number): string {
  return PALETTE[index % PALETTE.length];
}

export function getBorderWhite(): string {
  return "rgba(255, 255, 255, 0.8)";
}

export function getCustomColor(scheme: string, light: string, dark = light): string {
  return scheme === "dark" ? dark : light;
}

const channels = (hex: string) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

export function hexToRGBA(hex: string, opacity: number): string {
  return `rgba(${channels(hex).join(",")},${opacity})`;
}

function mix(hex: string, toward: number, share: number): string {
  const mixed = channels(hex).map((channel) => Math.round(channel + (toward - channel) * share));
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

export const lightenColor = (hex: string, share: number) => mix(hex, 255, share);
export const darkenColor = (hex: string, share: number) => mix(hex, 0, share);
