import { checkFile } from "inksac/files";
import { expect, test } from "vitest";
import { hidden, hideLikelySecrets, mayBeSecretKey } from "../../src/files/secrets.js";

test.each([
  "rcon.password",
  "dbpassword",
  "password_db",
  "sql-password-live",
  "botToken",
  "api-keys[0]",
  "APIKEY",
  "pass2",
  "Passwort",
  "contraseña",
  "passwords.admin",
])("%s is a secret's key", (key) => expect(mayBeSecretKey(key)).toBe(true));

test.each(["monkey", "compass", "hasLore", "spin", "key-name", "secret-found", "password.title"])(
  "%s is no secret's key",
  (key) => expect(mayBeSecretKey(key)).toBe(false),
);

test.each([
  ["password: 'tiger\nhost: a", "password: ******\nhost: a"],
  ["password:\n  'tiger\nhost: a", "password:\n  ******\nhost: a"],
  [
    "password_db: |\r\n  tiger\r\n\r\n  lily==\r\nhost:\r\n  a",
    "password_db: *\r\n  *****\r\n\r\n  ******\r\nhost:\r\n  a",
  ],
  ['{"a": 1, "token":\n"tiger"', '{"a": 1, "token":\n*******'],
  ["keys:\n  gold: 'A", "keys:\n  gold: 'A"],
  ["serverpass = tiger", "serverpass = *****"],
  ["url = redis://kim:tiger@a", "url = redis://*********@a"],
])("what may be a secret is hidden in %j", (text, shown) => expect(hideLikelySecrets(text)).toBe(shown));

test("a syntax error does not show a password on the line below its key", () => {
  const check = () => checkFile("a: '&aHi'\npassword:\n  'tiger'lily'\n", { type: "yaml" });
  expect(check).toThrow(expect.objectContaining({ frame: expect.stringMatching(/^3 \| +\*+\n/) }));
});

test("spans that overlap are hidden together", () => {
  const spans = [
    { start: 3, end: 6 },
    { start: 1, end: 4 },
    { start: 3, end: 4 },
  ];
  expect(hidden("abcd\nefg", spans)).toBe("a***\n*fg");
});
