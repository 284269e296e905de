export const roundTo = (value: number, digits: number): number => Number(value.toPrecision(digits));

const grouped = new Intl.NumberFormat('en-US', { maximumFractionDigits: 12 });
const superscript = (exponent: string) =>
  exponent.replace(/./g, (character) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'['0123456789-'.indexOf(character)] ?? '');

/** For reading: 1,696 and 0.424 and 5.9×10⁻²³. Whole numbers below a billion keep all their digits. */
export function formatNumber(value: number, digits = 3): string {
  if (Number.isNaN(value)) return 'undefined';
  if (value < 0) return `−${formatNumber(-value, digits)}`;
  if (value === 0) return '0';
  if (value === Number.POSITIVE_INFINITY) return '∞';
  if (value >= 1e9 || value < 1e-4) {
    const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
    return `${Number(mantissa)}×10${superscript(exponent)}`;
  }
  return grouped.format(value >= 10 ** digits ? Math.round(value) : roundTo(value, digits));
}

/** A reproduction number, with as many digits as it takes to show which side of 1 it is on. */
export function formatReproduction(value: number): string {
  let digits = 3;
  while (digits < 7 && roundTo(value, digits) === 1) digits++;
  return formatNumber(value, digits);
}

/** For an input field: text that parseTypedNumber reads back. */
export function formatTyped(value: number, digits = 4): string {
  const size = Math.abs(value);
  const rounded = size >= 10 ** digits && size < 1e9 ? Math.round(value) : roundTo(value, digits);
  return size !== 0 && (size < 1e-3 || size >= 1e9) ? rounded.toExponential().replace('+', '') : String(rounded);
}

/** Never rounded to 100% while some remain. */
export function formatPercent(share: number, least = 2): string {
  const digits = [least, 3, 4].find((count) => Math.abs(share - 1) < 1e-12 || roundTo(share, count) !== 1);
  return digits ? `${formatNumber(100 * share, digits)}%` : share < 1 ? 'over 99.99%' : 'just over 100%';
}

/** "a", "a and b", "a, b and c". */
export const listOf = (items: readonly string[], word = 'and'): string =>
  items.length <= 1 ? items.join('') : `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}`;
