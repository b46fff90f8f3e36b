export { WignerError } from "./errors.js";
export { wigner3jOverJ, wigner3jOverM, wigner6jOverJ, type Family, type FamilyOptions } from "./families/families.js";
export { clebschGordan, wigner3j, wigner6j, wigner9j } from "./doubles/rounded-symbols.js";
