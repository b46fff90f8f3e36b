import { WignerError } from "../numeric/errors.js";

export { WignerError };

/** A mistake in one of a job's inputs, such as its call or its formula. `position` counts within `text`. */
export class InputError extends WignerError {
  constructor(
    readonly input: string,
    message: string,
    position?: number,
    readonly text = "",
  ) {
    super(message, position);
  }
}

/** Runs `work`, and lays any mistake that it finds at the door of one input, unless another has it already. */
export function blaming<T>(input: string, work: () => T, text?: string): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof WignerError) || error instanceof InputError) throw error;
    throw new InputError(input, error.message, error.position, text);
  }
}
