export { engineError } from "../numeric/engine-limit.js";
