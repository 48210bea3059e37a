import assert from "node:assert/strict";
import { it } from "node:test";
import { decode, encode } from "../src/program/base85";

it("base85 gives back every byte at every length, in text that is safe in HTML", () => {
  for (let byte = 0; byte < 256; byte++) {
    for (let length = 0; length < 9; length++) {
      for (const step of [0, 37]) {
        const bytes = Uint8Array.from({ length }, (_, i) => byte + step * i);
        assert.match(encode(bytes), /^[!-;=-~]*$/);
        assert.deepEqual(decode(encode(bytes)), bytes);
      }
    }
  }
});
