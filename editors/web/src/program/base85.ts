// Four bytes as five characters. Base64 would make the page half a megabyte larger.
// The alphabet lacks "<", so the text can end no element.

const base = 85;
const first = "(".charCodeAt(0);
const gap = "<".charCodeAt(0);

export function encode(bytes: Uint8Array): string {
  const groups = Math.ceil(bytes.length / 4);
  const padded = new Uint8Array(groups * 4);
  padded.set(bytes);
  const words = new DataView(padded.buffer);
  const codes = new Uint8Array(groups * 5);
  for (let group = 0; group < groups; group++) {
    let word = words.getUint32(group * 4);
    for (let i = 4; i >= 0; i--, word = Math.floor(word / base)) {
      const code = first + (word % base);
      codes[group * 5 + i] = code < gap ? code : code + 1;
    }
  }
  return new TextDecoder().decode(codes.subarray(0, bytes.length + groups));
}

export function decode(text: string): Uint8Array<ArrayBuffer> {
  const groups = Math.ceil(text.length / 5);
  const words = new DataView(new ArrayBuffer(groups * 4));
  for (let group = 0; group < groups; group++) {
    let word = 0;
    for (let i = group * 5; i < group * 5 + 5; i++) {
      // The highest digit makes up for those that a short last group left off.
      const code = i < text.length ? text.charCodeAt(i) : first + base;
      word = word * base + code - first - (code > gap ? 1 : 0);
    }
    words.setUint32(group * 4, word);
  }
  return new Uint8Array(words.buffer, 0, text.length - groups);
}
