// Rounding by BigInt division, from the bits of a double. It shares no code with the library.
import fc from "fast-check";

function fractionOf(magnitude) {
  const [bits] = new BigUint64Array(Float64Array.of(magnitude).buffer);
  const biased = (bits >> 52n) & 0x7ffn;
  const mantissa = (bits & (2n ** 52n - 1n)) + (biased ? 2n ** 52n : 0n);
  const power = (biased || 1n) - 1075n;
  return power < 0n ? [mantissa, 1n << -power] : [mantissa << power, 1n];
}

function scaledFraction(magnitude, power) {
  const [top, bottom] = fractionOf(magnitude);
  const scale = 10n ** BigInt(Math.abs(power));
  return power < 0 ? [top, bottom * scale] : [top * scale, bottom];
}

/** `magnitude × 10 ** power`, to the nearest integer, ties to even. */
export function scaled(magnitude, power) {
  const [top, bottom] = scaledFraction(magnitude, power);
  const [whole, twiceRest] = [top / bottom, 2n * (top % bottom)];
  return twiceRest > bottom || (twiceRest === bottom && whole % 2n) ? whole + 1n : whole;
}

export function withPoint(integer, places) {
  const digits = `${integer}`.padStart(places + 1, "0");
  return places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
}

/** The first `count` digits of a positive double, rounded, and the power of ten of the first. */
export function significant(magnitude, count) {
  const [top, bottom] = scaledFraction(magnitude, 330);
  const exponent = `${top / bottom}`.length - 331;
  const digits = `${scaled(magnitude, count - 1 - exponent)}`;
  return [digits.slice(0, count), exponent + digits.length - count];
}

function stepped(magnitude, steps) {
  const bits = new BigInt64Array(Float64Array.of(magnitude).buffer);
  bits[0] += BigInt(steps);
  return new Float64Array(bits.buffer)[0];
}

/** A positive double and a count of places, mostly at or next to where rounding is hard. */
export const hardCase = fc.nat(18).chain((places) => {
  const whole = fc.oneof(fc.bigInt(0n, 2000n), fc.bigInt(0n, 2n ** 54n));
  const near = fc.oneof(
    whole.map((n) => Number(`${n}.5e-${places}`)),
    fc.nat(1e6).map((n) => (2 * n + 1) / 2 ** (places + 1)),
    fc.nat(17).map((nines) => Number(`${"9".repeat(nines)}.5e-${places}`)),
    fc.integer({ min: 50, max: 54 }).map((power) => 2 ** power / 10 ** places),
  );
  const magnitude = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(near, fc.integer({ min: -2, max: 2 })).map((pair) => stepped(...pair)) },
    fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true }),
  );
  return fc.tuple(magnitude, fc.constant(places));
});
