import { browser } from "./browser";

const agentIs = (pattern: RegExp) => () => pattern.test(browser.navigator.userAgent);

export const isBrowserChrome = agentIs(/Chrome/);
export const isBrowserFirefox = agentIs(/Firefox/);
export const isBrowserSafari = agentIs(/^(?!.*Chrome).*Safari/);
export const isAndroid = agentIs(/Android/);
export const isIOS = agentIs(/iPad|iPhone|iPod/);
export const isMacOS = agentIs(/Mac/);
export const isMobileOS = agentIs(/Android|iPad|iPhone|iPod|Mobile/);
export const isIosApp = agentIs(/OdooMobile \(iOS\)/);
export const isAndroidApp = agentIs(/OdooMobile.+Android/);

export const isDisplayStandalone = () => browser.matchMedia("(display-mode: standalone)").matches;
export const hasTouch = () => browser.matchMedia("(pointer: coarse)").matches;
export const maxTouchPoints = () => browser.navigator.maxTouchPoints || 1;
