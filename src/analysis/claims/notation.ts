import { numberNamed } from '../../model/claims';
import { type Expr, isCall, substitute } from '../../model/expr';
import { type Message, msg } from '../../model/message';
import { plainSymbol } from '../../model/symbols';
import { printExpression } from '../../model/text/printExpression';
import { nameToTex, toTex } from '../../model/text/tex';
import type { Values } from '../../model/values';

function symbolOf(name: string): string {
  const number = numberNamed(name);
  if (!number) return plainSymbol(name);
  return `${number.kind === 'R0' ? 'R₀' : 'R_eff'}${number.of ? ` of ${plainSymbol(number.of)}` : ''}`;
}

/** For running text: β·Λ/(μ + v). */
export const inPlainText = (expr: Expr): string =>
  printExpression(substitute(expr, symbolOf))
    .replace(/\*/g, '·')
    .replace(/<=/g, '≤')
    .replace(/>=/g, '≥')
    .replace(/==/g, '=')
    .replace(/ - /g, ' − ')
    .replace(/\^2(?![\d.])/g, '²');

export const bracketed = (expr: Expr): string =>
  isCall(expr, '+', '-') ? `(${inPlainText(expr)})` : inPlainText(expr);

/** TeX in which the computed numbers are script letters, apart from any R0 of the model's own. */
export function inTex(expr: Expr): string {
  const numbers = new Map<string, string>();
  const marked = substitute(expr, (name) => {
    const number = numberNamed(name);
    if (!number) return name;
    const mark = `Number${'x'.repeat(101 + numbers.size)}`;
    const subscript = number.kind === 'R0' ? '0' : '\\mathrm{eff}';
    numbers.set(nameToTex(mark), `{\\mathcal{R}_{${subscript}}${number.of ? `^{(${nameToTex(number.of)})}` : ''}}`);
    return mark;
  });
  return [...numbers].reduce((tex, [mark, symbol]) => tex.split(mark).join(symbol), toTex(marked));
}

/** “β = 0.3 and γ = 0.1”, or a count where a list would be too long to read. */
export function settingOf(changes: Values): Message {
  const each = Object.entries(changes).map(([name, value]) =>
    msg('claim.equals', '{name, symbol} = {value, 5}', { name, value }),
  );
  if (each.length === 0) return msg('claim.theseValues', 'these values');
  const rest = msg('claim.otherChanges', '{count} other changes', { count: each.length - 4 });
  return msg('claim.setting', '{changes}', { changes: each.length > 6 ? [...each.slice(0, 4), rest] : each });
}

export const labelAtTime = (name: string, time: number): Message =>
  msg('claim.atTime', '{name} at t = {time}', { name, time });
