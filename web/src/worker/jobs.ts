import type { Job } from "../protocol.js";

/** Each job's code is loaded when it first runs: only one download needs the fonts, for one. */
export const JOBS = {
  symbol: async () => (await import("./symbol.js")).symbolParts,
  simplify: async () => (await import("./simplify.js")).simplifyParts,
  table: async () => (await import("./table.js")).tableParts,
  tableFile: async () => (await import("./table.js")).tableFile,
  tablePage: async () => (await import("./table-page.js")).tablePage,
  verify: async () => (await import("./verify.js")).verifyParts,
  paper: async () => (await import("./paper.js")).paperParts,
  paperReport: async () => (await import("./paper-report.js")).paperReport,
  recouple: async () => (await import("./recouple.js")).recoupleParts,
} satisfies Record<string, () => Promise<Job>>;

export type JobName = keyof typeof JOBS;
export type PartOf<Name extends JobName> =
  ReturnType<Awaited<ReturnType<(typeof JOBS)[Name]>>> extends Iterable<infer Part> ? Part : never;
