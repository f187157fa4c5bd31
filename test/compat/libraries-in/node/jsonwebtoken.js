import jwt from 'jsonwebtoken';

const SECRET = 'dummy';

export default function exchange(text) {
  // jws parses a token whose `typ` is JWT, and jsonwebtoken any other.
  const read = ['JWT', 'at+jwt'].map((typ) =>
    jwt.verify(jwt.sign(text, SECRET, { header: { typ } }), SECRET),
  );
  const [, claims] = jwt.sign(read[0], SECRET, { noTimestamp: true }).split('.');
  const forever = jwt.sign('{"exp":9223372036854775807}', SECRET);
  const longExpiry = jwt.verify(forever, SECRET, (error) => error?.message);
  return { read, wrote: Buffer.from(claims, 'base64url').toString(), longExpiry };
}
