// Each library's file makes it read a text from a peer and write the value back. This prints what
// the program held, what the peer got, and what two bystanders make of the same text.

import { decodeJwt } from 'jose';
import { describe } from '../describe.js';

const [library, text, url] = process.argv.slice(2);
const { default: exchange } = await import(`./${library}.js`);
const { read, wrote, ...others } = await exchange(text, url);

const bystanders = [JSON.parse(text), decodeJwt(`e30.${Buffer.from(text).toString('base64url')}.`)];

console.log(
  JSON.stringify({
    read: [read].flat().map(describe),
    wrote: [wrote].flat(),
    bystanders: bystanders.map(describe),
    ...others,
  }),
);
// Supabase's client would wait ten seconds for an answer to its last message.
process.stdout.end(() => process.exit());
