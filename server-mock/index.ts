export * from "./api";
export { createBackend, type Backend } from "./backend";
export type { ProjectData } from "./data";
export type { Snapshot } from "./engine";
export type { Dump } from "./entered/dump";
export type { Finding } from "./findings";
export type { LoadedMock } from "./mock";
export type { RecordedAnswer } from "./recording";
export type { BackendOptions, Interceptor, RpcCall } from "./server";
