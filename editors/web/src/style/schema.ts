// The JSON Schema of .silint.toml, from which the form is made, so that a new key needs no change here.

export interface Schema {
  title?: string;
  description?: string;
  type?: string;
  default?: unknown;
  enum?: (string | number)[];
  enumDescriptions?: string[];
  items?: Schema;
  properties?: Record<string, Schema>;
}

/** The build defines it. */
declare const settingsSchema: Schema;

/** The schema lists keys by the alphabet. In the form these come first. */
const leading = ["profile", "space", "decimal", "spelling", "author", "language", "allow", "terms", "units", "find", "replace", "symbol", "name", "value", "text", "math"];

export function keysOf(schema = settingsSchema): [string, Schema][] {
  const rank = (key: string): number => (leading.includes(key) ? leading.indexOf(key) : leading.length);
  return Object.entries(schema.properties ?? {}).sort(([a], [b]) => rank(a) - rank(b));
}
