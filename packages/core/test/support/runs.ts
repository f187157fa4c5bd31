/** How many cases a property gets: all under `THOROUGH=1`, as in CI, and else the first fifth. */
export const runs = (all) => (process.env.THOROUGH ? all : Math.ceil(all / 5));
