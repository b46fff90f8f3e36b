/** Remembers answers that the cells of a table ask for again and again. When full, it starts afresh. */
export class Memo<Value> {
  private readonly values = new Map<string, Value>();

  constructor(private readonly capacity = 256) {}

  get(key: string, compute: () => Value): Value {
    let value = this.values.get(key);
    if (value === undefined) {
      if (this.values.size >= this.capacity) this.values.clear();
      this.values.set(key, (value = compute()));
    }
    return value;
  }
}
