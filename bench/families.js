import { wigner3jOverJ, wigner3jOverM, wigner6jOverJ } from "../dist/numeric.mjs";
import { agreesWithWigxjpf, wigxjpf } from "./peers.js";
import { agreement, bestTime, duration, printTable, ratio } from "./report.js";

/** For a size j: the name, the kind, the family, and the arguments of its member at x. */
const FAMILIES = [
  (j) => ["3j over j3", 3, () => wigner3jOverJ(j, j, 3, -5), (x) => [j, j, x, 3, -5, 2]],
  (j) => ["3j over m2", 3, () => wigner3jOverM(j, j, j, 3), (x) => [j, j, j, 3, x, -3 - x]],
  (j) => ["6j over j1", 6, () => wigner6jOverJ(j, j, j, j, j), (x) => [x, j, j, j, j, j]],
];

/** wigxjpf has no families, and takes each member singly. Past this j that is too slow to wait for. */
const MAX_PEER_J = 500;

function measure(j, [name, kind, family, member]) {
  const { first, values } = family();
  const ours = bestTime(100_000 / j, family);
  const symbols = Array.from(values, (_, i) => member(first + i).map((n) => 2 * n));
  const peer = j <= MAX_PEER_J ? wigxjpf?.(kind, symbols, 3) : undefined;
  return {
    family: `${name}, j = ${j.toLocaleString("en-US")}`,
    members: values.length.toLocaleString("en-US"),
    ours: duration(ours),
    wigxjpf: duration(peer?.seconds),
    ratio: ratio(peer?.seconds, ours),
    agree: agreement(peer && agreesWithWigxjpf(values, peer.values)),
  };
}

export default function families() {
  const rows = [5, 500, 5000].flatMap((j) => FAMILIES.map((describe) => measure(j, describe(j))));
  printTable("Families: time for all members", rows);
}
