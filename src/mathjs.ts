export { wigner } from "./api/library/mathjs-functions.js";
