const MONEY_WORD =
  /^(amount|balance|charge|cost|discount|fee|money|payment|price|refund|revenue|salary|subtotal|tax|total)s?$/i;

/** Whether a key has a word for money in it, as `unitPrice` does. Only the command guesses so. */
export function isMoneyName(key: string): boolean {
  return wordsOf(key).some((word) => MONEY_WORD.test(word));
}

export function wordsOf(key: string): string[] {
  return key.replace(/([a-z])([A-Z])/g, '$1 $2').split(/[^A-Za-z]+/);
}
