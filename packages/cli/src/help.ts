export const HELP: string = `Finds the numbers that JSON.parse would damage, and makes number types from OpenAPI.

Usage
  jsonum audit [FILE…]    List the numbers at risk in JSON, JSON Lines or HAR files
  jsonum openapi FILE     Make \`fields\` and TypeScript types from an API description

Options
  -h, --help       Show this text, or that of a command: jsonum audit --help
  -v, --version    Show the version

Examples
  jsonum audit orders.json network.har
  curl -s https://api.example.com/orders | jsonum audit
  jsonum openapi api.yaml --out fields.ts --types api.d.ts
`;

export const AUDIT_HELP: string = `Lists the numbers that JSON.parse would damage, and the options that keep them.

Usage
  jsonum audit [FILE…]

FILE is JSON, JSON Lines or a browser's HAR file. With none, or with -, it reads standard input.

Options
  --fields    Also print \`fields\`, which give each path a number type
  --json      Print { findings: [{ source, pattern, count, text, native, type }], options }
  --jsonc     Allow comments and trailing commas

Exit status
  0 if no number is at risk, 1 if some are, 2 if an input could not be read

Examples
  jsonum audit orders.json network.har
  gunzip -c events.jsonl.gz | jsonum audit --json
  jsonum audit --jsonc settings.json
`;

export const OPENAPI_HELP: string = `Makes \`fields\`, and types that agree with them, from an OpenAPI description.

Usage
  jsonum openapi FILE [OPTION…]

FILE is JSON or YAML. References to other local files are followed, and nothing is fetched.

Options
  --out FILE            Write a module that exports \`fields\`, for any HTTP adapter
  --types FILE          Write openapi-typescript's types, with bigint and JsonNumber
  --description FILE    Write the description as the program sees it, for another generator
  --strings             Hold 64-bit integers and decimals as strings
  --format FROM=TO      Read one format as another; may be repeated
  --property NAME=TO    Give a format to numeric properties of that name; may be repeated

TO is a format such as int64 or decimal, or none for by value. In NAME, * stands for any text.
With no option that names a file, the module goes to standard output.

Examples
  jsonum openapi api.yaml --out fields.ts --types api.d.ts
  jsonum openapi api.json --out fields.js --format double=decimal --property '*_id=int64'
  jsonum openapi api.json --strings --out fields.ts --description seen.json
`;
