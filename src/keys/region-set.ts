/** A set in which a value may belong to a region. Those of a few regions are found at once among thousands. */
export class RegionSet<Value> extends Set<Value> {
  /** Missing until a value has a region. Those that have none are under `undefined`. */
  #byRegion?: Map<object | undefined, Set<Value>>;

  put(value: Value, region: object | undefined): void {
    if (region) this.#byRegion ??= new Map([[undefined, new Set(this)]]);
    if (this.#byRegion && !this.#byRegion.has(region)) this.#byRegion.set(region, new Set());
    this.#byRegion?.get(region)!.add(value);
    this.add(value);
  }

  takeOut(value: Value, region: object | undefined): void {
    const remaining = this.#byRegion?.get(region);
    remaining?.delete(value);
    if (!remaining?.size) this.#byRegion?.delete(region);
    this.delete(value);
  }

  /** The values of these regions, and those that have none. With no regions given, all. */
  in(regions: readonly object[] | undefined): Iterable<Value> {
    const byRegion = this.#byRegion;
    if (!regions || !byRegion) return this;
    return [undefined, ...regions].flatMap((region) => [...(byRegion.get(region) ?? [])]);
  }
}
