/** The formats of JSON Schema and OpenAPI that allow a fraction. `number` stands for no format. */
export const FRACTIONAL_FORMATS: readonly string[] = ['number', 'double', 'float', 'decimal'];
