import { gcd } from "../../numeric/integers/integers.js";
import { addProduct, type Int, multiply, toInt, intList } from "./int.js";
import { LinearForm } from "./linear-form.js";
import { exponentAt } from "./monomial.js";
import { Polynomial } from "./polynomial.js";
import { type RationalRoot, rationalRoots, scaledValue } from "./rational-roots.js";
import { rowsIn } from "./rows.js";

/** polynomial = content · Π factors · rest, where `rest` is primitive and has no linear factor. */
interface Factorization {
  readonly content: Int;
  readonly factors: readonly LinearForm[];
  readonly rest: Polynomial;
}

/** Two factors can meet at the chosen point and hide each other; then another point is tried. */
const ATTEMPTS = 4;

/** The polynomial in one variable that is left when the others take their values in `point`. */
function specialise(polynomial: Polynomial, variable: number, point: readonly number[], length: number): Int[] {
  const coefficients = intList();
  while (coefficients.length < length) coefficients.push(0);
  rowsIn(polynomial, variable).forEach((row, others) => {
    let weight: Int = 1;
    for (let other = 0; other < point.length; other++) {
      for (let k = exponentAt(others, point.length - 1 - other); k > 0; k--) weight = multiply(weight, point[other]);
    }
    for (let k = 0; k < row.length; k++) coefficients[k] = addProduct(coefficients[k], row[k], weight);
  });
  return coefficients;
}

/** Whether the highest power of the variable has a number as its coefficient. Every factor then has the variable. */
const leadsAlone = (polynomial: Polynomial, variable: number): boolean =>
  polynomial.coefficientsIn(variable).at(-1)?.degree === 0;

/** A linear factor through a root is the tangent plane there, so its coefficients are those of the gradient. */
function tangentAt(polynomial: Polynomial, variable: number, point: readonly number[], root: RationalRoot) {
  let simple = polynomial;
  for (let order = 1; order < root.multiplicity; order++) simple = simple.derivative(variable);
  const length = simple.degreeIn(variable) + 1;
  const gradient = point.map((_, other) =>
    scaledValue(specialise(simple.derivative(other), variable, point, length), root.numerator, root.denominator),
  );
  if (gradient[variable] === 0n) return undefined;
  const constant = gradient.reduce(
    (total, slope, other) =>
      total - slope * (other === variable ? root.numerator : BigInt(point[other]) * root.denominator),
    0n,
  );
  const integers = [constant, ...gradient.map((slope) => slope * root.denominator)];
  const divisor = integers.reduce((common, value) => gcd(common, value));
  const reduced = integers.map((value) => toInt(value / divisor));
  if (!reduced.every((value) => typeof value === "number")) return undefined;
  const form = LinearForm.of(polynomial.names, reduced.slice(1), reduced[0]);
  return form.isUpright ? form : form.negated();
}

/** Finds every linear factor: specialise, take rational roots, lift them to planes, confirm by exact division. */
export function factorLinear(polynomial: Polynomial): Factorization {
  const { content, part } = polynomial.primitive();
  const factors: LinearForm[] = [];
  let rest = part;
  const divideOut = (form: LinearForm): boolean => {
    const before = rest;
    const divisor = Polynomial.linear(form, rest.names);
    for (let quotient = rest.dividedBy(divisor); quotient; quotient = rest.dividedBy(divisor)) {
      factors.push(form);
      rest = quotient;
    }
    return rest !== before;
  };
  let isDone = false;
  for (let variable = 0; variable < part.names.length && rest.degree > 1 && !isDone; variable++) {
    let settled = false;
    for (let attempt = 0; attempt < ATTEMPTS && !settled; attempt++) {
      const point = part.names.map((_, i) => 11 + ((37 * (i + 1) ** 2 + 101 * attempt * (i + 2)) % (53 << attempt)));
      const specialised = specialise(rest, variable, point, rest.degreeIn(variable) + 1);
      if (specialised[specialised.length - 1] === 0) continue;
      const current = rest;
      settled = true;
      const roots = rationalRoots(specialised);
      isDone = roots.every(({ multiplicity }) => multiplicity === 1) && leadsAlone(current, variable);
      for (const root of roots) {
        const form = tangentAt(current, variable, point, root);
        const found = form !== undefined && divideOut(form);
        if (!found && root.multiplicity > 1) settled = false;
      }
    }
  }
  const last = rest.degree === 1 ? rest.toLinearForm() : undefined;
  if (last) divideOut(last.isUpright ? last : last.negated());
  const final = rest.primitive();
  return { content: multiply(content, final.content), factors, rest: final.part };
}
