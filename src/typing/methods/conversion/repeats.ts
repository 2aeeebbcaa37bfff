/** Keeps the first candidate of each text. */
export function withoutRepeats<Item extends { text: string }>(candidates: readonly Item[]): Item[] {
  const byText = new Map<string, Item>();
  for (const candidate of candidates) if (!byText.has(candidate.text)) byText.set(candidate.text, candidate);
  return [...byText.values()];
}
