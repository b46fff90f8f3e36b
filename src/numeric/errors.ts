/** A mistake in the user's input, or input past a stated limit. Any other error is a fault of the library. */
export class WignerError extends Error {
  override readonly name = "WignerError";
  /** Where the mistake starts in the text that was read, counted from 0. */
  readonly position: number | undefined;

  constructor(message: string, position?: number) {
    super(message);
    this.position = position;
  }
}

/** The work would pass a limit. Callers with a cheaper answer, such as an unexpanded sum, catch it. */
export class TooLarge extends WignerError {}
