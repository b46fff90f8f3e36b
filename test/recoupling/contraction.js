// The reference for the tests: states expanded in Clebsch-Gordan coefficients, in doubles, with no code from src.

const factorial = (n) => (n <= 1 ? 1 : n * factorial(n - 1));

/** ⟨a α b β|c α+β⟩ by Racah's formula, on doubled arguments. */
export function clebschGordan(a, alpha, b, beta, c) {
  const gamma = alpha + beta;
  const triangle = [a + b - c, a - b + c, b + c - a];
  const projections = [a + alpha, a - alpha, b + beta, b - beta, c + gamma, c - gamma];
  if ([...triangle, ...projections].some((n) => n < 0 || n % 2 !== 0)) return 0;
  const product = (list) => list.reduce((total, n) => total * factorial(n / 2), 1);
  let sum = 0;
  for (let z = 0; z <= a + b - c; z += 2) {
    const below = [z, a + b - c - z, a - alpha - z, b + beta - z, c - b + alpha + z, c - a - beta + z];
    if (below.every((n) => n >= 0)) sum += (z % 4 === 0 ? 1 : -1) / product(below);
  }
  return sum * Math.sqrt(((c + 1) * product([...triangle, ...projections])) / product([a + b + c + 2]));
}

const leavesOf = (tree) => (tree.children ? tree.children.flatMap(leavesOf) : [tree.label]);

/** The projection of a tree's root, and the amplitude, for given projections of the leaves. */
function amplitude(tree, values, projections) {
  if (!tree.children) return [projections.get(tree.label), 1];
  const [[alpha, left], [beta, right]] = tree.children.map((child) => amplitude(child, values, projections));
  const [a, b, c] = [...tree.children, tree].map((node) => values.get(node.label));
  return [alpha + beta, left * right === 0 ? 0 : left * right * clebschGordan(a, alpha, b, beta, c)];
}

/** ⟨bra|ket⟩ in the state of highest projection, summed over the projections of the leaves. */
export function contract({ bra, ket }, values) {
  const total = values.get(bra.label);
  if (total !== values.get(ket.label)) return 0;
  const projections = new Map();
  const sumOver = ([leaf, ...others], remaining) => {
    if (leaf === undefined) {
      return remaining === 0 ? amplitude(bra, values, projections)[1] * amplitude(ket, values, projections)[1] : 0;
    }
    let sum = 0;
    for (let m = -values.get(leaf); m <= values.get(leaf); m += 2) {
      projections.set(leaf, m);
      sum += sumOver(others, remaining - m);
    }
    return sum;
  };
  return sumOver(leavesOf(bra), total);
}
