/** Unlike spreading alone, this also copies a Request that is given as the settings. */
export function copyOf(init: RequestInit | undefined): RequestInit {
  const copy: Record<string, unknown> = { ...init };
  for (const name in init) copy[name] = init[name as keyof RequestInit];
  return copy;
}
