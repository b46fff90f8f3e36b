import { pathToFileURL } from "node:url";
import * as current from "../dist/numeric.mjs";
import { baselineFile } from "./baseline.js";
import { compiled, leftOut } from "./compiled.js";
import { agreement, bestTime, duration, printTable, ratio } from "./report.js";
import { allowedSymbols } from "./samples.js";

const SIZES = [5, 50, 500, 5000];
/** About so many members are found in a pass. */
const MEMBERS = 50_000;
const [ROUNDS, PASSES] = [5, 5];

const drawn = (kind, maxJ) =>
  allowedSymbols(kind, maxJ, Math.max(20, MEMBERS / maxJ)).map((symbol) => symbol.map((n) => n / 2));

/** The families that a mode-coupling matrix needs. */
const modes = (m) => (maxJ) =>
  drawn(3, maxJ).map(([a, b]) => [...[a, b].map((j) => Math.max(Math.floor(j), m)), m, -m]);

/** The arguments up to a size, and one loop for each function, as a user would write it. */
const OVER_J = {
  name: "3j over j3",
  draw: (maxJ) => drawn(3, maxJ).map(([a, b, , x, y]) => [a, b, x, y]),
  loop(library, all, options, use) {
    for (const j of all) use(library.wigner3jOverJ(j[0], j[1], j[2], j[3], options));
  },
};
const OVER_M = {
  name: "3j over m2",
  draw: (maxJ) => drawn(3, maxJ),
  loop(library, all, options, use) {
    for (const j of all) use(library.wigner3jOverM(j[0], j[1], j[2], j[3], options));
  },
};
const SIX_J = {
  name: "6j over j1",
  draw: (maxJ) => drawn(6, maxJ),
  loop(library, all, options, use) {
    for (const j of all) use(library.wigner6jOverJ(j[1], j[2], j[3], j[4], j[5], options));
  },
};
const IN_DUCC = [
  { ...OVER_J, name: "any m" },
  { ...OVER_J, name: "m = 2, −2", draw: modes(2) },
  { ...OVER_J, name: "m = 0, 0", draw: modes(0) },
];

/** A way to find the families: its time for a pass, and all that it finds. */
function side({ loop }, library, all, options) {
  const families = [];
  loop(library, all, options, ({ values }) => families.push(values.slice()));
  return { families, time: () => bestTime(PASSES, () => loop(library, all, options, ignore)) };
}

function ignore() {}

const plainOptions = (maxJ) => ({ plain: true, into: new Float64Array(2 * maxJ + 1) });

function duccSide(ducc, all, shapes) {
  const members = ducc([all.length, 0, ...all.flat()]).slice(1);
  let end = 0;
  const families = shapes.map(({ length }) => members.slice(end, (end += length)));
  return { families, time: () => ducc([all.length, PASSES, ...all.flat()])[0] };
}

/** Seconds for a member. The sides take turns, so that a busy moment does not fall on one of them alone. */
function timesOf(sides) {
  const members = sides[0].families.reduce((count, { length }) => count + length, 0);
  const rounds = Array.from({ length: ROUNDS }, () => sides.map((own) => own?.time()));
  return sides.map((own, i) => own && Math.min(...rounds.map((round) => round[i])) / members);
}

/** The largest error of a member, relative to the largest member of its family. */
function errorOf({ families }, exact) {
  const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest(exact.families.map((own, k) => largest(own.map((x, i) => x - families[k][i])) / largest(own)));
}

const label = (name, maxJ) => `${name}, j ≤ ${maxJ.toLocaleString("en-US")}`;

function againstDucc(ducc, kind, maxJ) {
  const all = kind.draw(maxJ);
  const nearest = side(kind, current, all);
  const plain = side(kind, current, all, plainOptions(maxJ));
  const peer = ducc && duccSide(ducc, all, nearest.families);
  const [nearestTime, plainTime, peerTime] = timesOf([nearest, plain, peer]);
  const errors = [plain, peer].map((own) => own && errorOf(own, nearest));
  return {
    family: label(kind.name, maxJ),
    ducc: duration(peerTime),
    "its error": errors[1]?.toExponential(0) ?? "–",
    plain: duration(plainTime),
    error: errors[0].toExponential(0),
    ratio: ratio(peerTime, plainTime),
    default: duration(nearestTime),
    "its ratio": ratio(peerTime, nearestTime),
    agree: agreement(peer && errors.every((error) => error < 1e-10)),
  };
}

function againstBaseline(baseline, kind, maxJ) {
  const all = kind.draw(maxJ);
  const nearest = side(kind, current, all);
  const plain = side(kind, current, all, plainOptions(maxJ));
  const old = baseline && side(kind, baseline, all);
  const [nearestTime, plainTime, oldTime] = timesOf([nearest, plain, old]);
  return {
    family: label(kind.name, maxJ),
    default: duration(nearestTime),
    baseline: duration(oldTime),
    ratio: ratio(oldTime, nearestTime),
    agree: agreement(old && errorOf(old, nearest) <= 2 ** -52),
    plain: duration(plainTime),
    error: errorOf(plain, nearest).toExponential(0),
  };
}

export default async function families() {
  const ducc = process.env.DUCC_LIBRARY
    ? compiled("ducc", "c++", "ducc-peer.cc", ["-std=c++17", "-pthread", process.env.DUCC_LIBRARY])
    : leftOut("ducc", "set DUCC_LIBRARY to the path of a built library that has its wigner3j.");
  printTable(
    "Families of 3j symbols over j3, against ducc: time for one member",
    IN_DUCC.flatMap((kind) => SIZES.map((maxJ) => againstDucc(ducc, kind, maxJ))),
  );
  const path = baselineFile("numeric.mjs");
  const baseline = path && (await import(pathToFileURL(path).href));
  printTable(
    "Families, against the baseline: time for one member",
    [OVER_J, OVER_M, SIX_J].flatMap((kind) => SIZES.map((maxJ) => againstBaseline(baseline, kind, maxJ))),
  );
}
