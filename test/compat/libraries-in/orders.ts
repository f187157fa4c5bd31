/** What each peer sends. Postgres keeps the keys in this order. */
export const TEXT = '{"amount":12345678901234567890.5,"orderId":1874523698741256201}';

// What a program may hold of it, in the words of describe.js.
export const ROUNDED = {
  amount: 'Number 12345678901234567000',
  orderId: 'Number 1874523698741256200',
};
export const EXACT = {
  amount: 'JsonNumber 12345678901234567890.5',
  orderId: 'BigInt 1874523698741256201',
};
export const STRINGS = {
  amount: 'String 12345678901234567890.5',
  orderId: 'String 1874523698741256201',
};

export const MODES = [
  { mode: 'by default', options: {}, held: EXACT },
  { mode: 'under ids and money', options: { ids: true, money: ['amount'] }, held: STRINGS },
];
