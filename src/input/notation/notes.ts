import type { Expression } from "../../symbolic/expression/expression.js";

/** Each is worked out only if it is asked for. */
const notes = new WeakMap<Expression, () => string | undefined>();

/** Remembers what the user should be told about how a symbol was read. */
export function noted<Value extends Expression>(value: Value, note: () => string | undefined): Value {
  notes.set(value, note);
  return value;
}

/** What there is to say about how an expression was read. Putting in values loses it. */
export function notesOn(value: Expression): string[] {
  const own = notes.get(value)?.();
  return [...new Set([...(own ? [own] : []), ...("operands" in value ? value.operands.flatMap(notesOn) : [])])];
}
