/** `id`, `ids` or `id list` at the end of a key, in each convention's case. */
const ID_ENDING = /(?:ids?|Ids?|ID[sS]?|(?:id|Id|ID)(?:List|[-_ .]+(?:list|List|LIST)))[-_ $[\]]*$/;

/** Whether a key's last word is `id` or `ids`, or its last two `id list`: `userId`, but not `paid`. */
export function isIdName(key: string): boolean {
  const match = ID_ENDING.exec(key);
  if (!match) return false;
  const [ending] = match;
  const before = key.charAt(match.index - 1);
  const followsCapital = before !== before.toLowerCase();
  const followsSmallLetter = before !== before.toUpperCase();
  // After a letter, only a change of case starts a word: `userID` and `APIId`, but not `UUID`.
  if (followsCapital) return ending.startsWith('Id');
  return !followsSmallLetter || ending[0] === 'I';
}
