// A text whose letters can be changed, and an estimate of what gzip would spend on a stretch of it.
const WINDOW = 32_500;
/** zlib takes a match of three bytes only from this near. */
const NEAR = 4096;
const LONGEST = 258;
const REACH = 18;
const MOST_TRIES = 100;

/** The place in a sorted list at which `value` is, or belongs. */
function placeIn(list, value) {
  let low = 0;
  for (let high = list.length; low < high;) {
    const middle = (low + high) >> 1;
    if (list[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Deflate writes a distance as one of 30 codes, and then some bits as they are. */
const plainBitsOf = (distance) => Math.max(0, 30 - Math.clz32(distance - 1));
const codeOf = (distance) => 2 * plainBitsOf(distance) + ((distance - 1) >> plainBitsOf(distance));

const tally = (size) => new Float32Array(size).fill(0.5);

export class DeflatedText {
  /** For each run of three bytes, the places where it starts. */
  #starts = new Map();
  #literalBits = tally(128);
  #lengthBits = tally(LONGEST + 1);
  #distanceBits = tally(WINDOW + 1);
  /** The distance of the match that was found last. */
  #distance = 0;
  /** For each place, the later ones that are copied from it, and the start of its letter or match. */
  #copies;
  #pieceStarts;

  constructor(text) {
    this.bytes = Buffer.from(text, 'latin1');
    for (let at = 0; at < text.length; at++) this.#listAt(at).push(at);
  }

  #listAt(at) {
    const key = (this.bytes[at] << 14) | (this.bytes[at + 1] << 7) | this.bytes[at + 2];
    return this.#starts.get(key) ?? this.#starts.set(key, []).get(key);
  }

  set(place, byte) {
    if (this.bytes[place] === byte) return;
    for (let at = place - 2; at <= place; at++) {
      const list = this.#listAt(at);
      list.splice(placeIn(list, at), 1);
    }
    this.bytes[place] = byte;
    for (let at = place - 2; at <= place; at++) {
      const list = this.#listAt(at);
      list.splice(placeIn(list, at), 0, at);
    }
  }

  /** The length of the longest earlier text that starts at `at` too, if that is more than `least`. */
  #longestMatch(at, least) {
    const { bytes } = this;
    const list = this.#listAt(at);
    const own = placeIn(list, at);
    let best = Math.max(least, 2);
    for (let index = own - 1; index >= 0 && index >= own - MOST_TRIES && best < LONGEST; index--) {
      const from = list[index];
      if (at - from > WINDOW) break;
      if (bytes[from + best] !== bytes[at + best]) continue;
      let length = 3;
      while (length < LONGEST && bytes[from + length] === bytes[at + length]) length++;
      if (length <= best || (length === 3 && at - from > NEAR)) continue;
      best = length;
      this.#distance = at - from;
    }
    return best > Math.max(least, 2) ? best : 0;
  }

  /** The bits for a stretch, read as zlib reads it: a match gives way to a longer one that starts a byte later. */
  bits(from, until, onPiece) {
    let bits = 0;
    let length = this.#longestMatch(from, 0);
    for (let at = from; at < until;) {
      const distance = this.#distance;
      const next = this.#longestMatch(at + 1, length);
      if (!length || next > length) {
        bits += this.#literalBits[this.bytes[at]];
        onPiece?.(at, 1, 0);
        at++;
        length = next;
      } else {
        bits +=
          (this.#lengthBits[length] + this.#distanceBits[distance]) * Math.min(1, (until - at) / length);
        onPiece?.(at, length, distance);
        at += length;
        length = this.#longestMatch(at, 0);
      }
    }
    return bits;
  }

  /** Reads the whole text again, for the cost of each letter and match, and for `stretchesRound`. */
  survey() {
    const [literals, lengths, codes] = [128, LONGEST + 1, 30].map(tally);
    let pieces = 0;
    let matches = 0;
    this.#copies = [];
    this.#pieceStarts = new Int32Array(this.bytes.length + LONGEST);
    this.bits(0, this.bytes.length - 3, (start, length, distance) => {
      pieces++;
      this.#pieceStarts.fill(start, start, start + length);
      if (!distance) return void literals[this.bytes[start]]++;
      matches++;
      lengths[length]++;
      codes[codeOf(distance)]++;
      for (let at = start; at < start + length; at++) (this.#copies[at - distance] ??= []).push(at);
    });
    const bitsFor = (count) => Math.min(15, Math.log2(pieces / count));
    this.#literalBits = literals.map(bitsFor);
    this.#lengthBits = lengths.map(bitsFor);
    for (let distance = 1; distance <= WINDOW; distance++)
      this.#distanceBits[distance] =
        Math.log2((matches + 1) / codes[codeOf(distance)]) + plainBitsOf(distance);
  }

  /** The stretches whose cost a change at `places` affects. With `alsoCopies`, later text that repeats them counts. */
  stretchesRound(places, alsoCopies) {
    const copies = alsoCopies ? places.flatMap((place) => this.#copies[place] ?? []) : [];
    const stretches = [];
    for (const place of [...places, ...copies].sort((one, other) => one - other)) {
      const from = this.#pieceStarts[Math.max(0, place - REACH)];
      const until = Math.min(place + REACH, this.bytes.length - 3);
      if (from <= stretches.at(-1)?.[1]) stretches.at(-1)[1] = until;
      else stretches.push([from, until]);
    }
    return stretches;
  }
}
