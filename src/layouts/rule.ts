/** What a run of keys types. Of the rules that fit, the one with the most keys wins. */
export interface Rule {
  /** What the keys type by themselves, such as `sh`. */
  readonly keys: string;
  readonly text: string;
  /** Its text at the end of a word, where that differs: ς for σ. */
  readonly final?: string;
  /** It fits only after a rule with one of these `keys`. `''` stands for the start of a word. */
  readonly after?: readonly string[];
}
