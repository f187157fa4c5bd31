/** Made once, since a new error would cost a stack trace. */
const GAVE_UP = /* @__PURE__ */ new Error('This text is for the general path');

/** Leaves a fast path from any depth. `fast.ts` catches this, so no user sees it. */
export function giveUp(): never {
  throw GAVE_UP;
}
