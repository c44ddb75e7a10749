/** The digits on each side of the decimal point, with no zeros at the outer ends. */
export interface Rounded {
  readonly integer: string;
  readonly decimals: string;
}

/** Cuts digits of which the last `places` are decimals. */
function cut(digits: string, places: number): Rounded {
  const padded = digits.padStart(places, "0");
  const point = padded.length - places;
  let end = padded.length;
  while (end > point && padded[end - 1] === "0") end--;
  return { integer: padded.slice(0, point).replace(/^0+/, ""), decimals: padded.slice(point, end) };
}

/** The exact binary value times ten to the power of `places`, rounded half to even. */
function scaledExactly(value: number, places: number): bigint {
  let numerator = value;
  let denominator = 1n;
  while (!Number.isInteger(numerator)) {
    numerator *= 2;
    denominator *= 2n;
  }
  const scaled = BigInt(numerator) * 10n ** BigInt(places);
  const quotient = scaled / denominator;
  const twiceTheRest = (scaled % denominator) * 2n;
  const roundsUp = twiceTheRest > denominator || (twiceTheRest === denominator && quotient % 2n === 1n);
  return roundsUp ? quotient + 1n : quotient;
}

/** Rounds a finite number that is not negative. As in Java, 0.1 has one decimal, however many are asked for. */
export function round(value: number | bigint, maxDecimals: number): Rounded {
  if (typeof value === "bigint") return cut(`${value}`, 0);
  const [mantissa, exponent] = value.toExponential().split("e") as [string, string];
  const digits = mantissa.replace(".", "");
  const places = digits.length - 1 - Number(exponent);
  if (places <= 0) return cut(digits + "0".repeat(-places), 0);
  return places <= maxDecimals ? cut(digits, places) : cut(`${scaledExactly(value, maxDecimals)}`, maxDecimals);
}
