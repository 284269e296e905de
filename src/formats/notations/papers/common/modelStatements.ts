import { msg } from '../../../../model/message';
import { HEADINGS } from '../../../../model/text/statements';
import { NotationError } from '../../draft';

const LISTS = new Set(['infected', 'controls', 'environment', 'counters']);

/** A line of prose can start with "time:" or "deaths:" too. */
function isStatement(heading: string, body: string): boolean {
  if (heading === 'title') return true;
  if (heading === 'time') return /^\d[\d.e]*(?: +[a-z]+)?$/i.test(body);
  if (LISTS.has(heading) || heading.startsWith('host '))
    return body.split(',').every((name) => /^\S+$/.test(name.trim()) && !/[$\\.]/.test(name));
  const isKnown = HEADINGS.includes(heading) || heading.startsWith('new infections into ');
  return isKnown && body !== '' && !/[$\\]|[a-z]{2} [a-z]{2}/.test(body);
}

/** Takes out the lines that are model text already, leaving them blank. */
export function takeStatements(source: string): { rest: string; statements: string[] } {
  const statements: string[] = [];
  const lines = source.split(/\r\n|[\r\n\u2028\u2029]/).map((line, index) => {
    const colon = line.indexOf(':');
    if (colon < 0 || line.length > 2000) return line;
    const heading = line.slice(0, colon).trim().toLowerCase();
    const body = line
      .slice(colon + 1)
      .replace(/#.*/, '')
      .trim();
    const isFlow = /^(?:\w+ ?)?(?:->|→)(?: ?\w+)?$/.test(heading);
    const isEvent = /^(?:at|every|when) [^$\\]*[\d<>]/.test(line.slice(0, colon).trim()) && /^\S+ ?=/.test(body);
    if ((isFlow && !/[$\\]|[a-z]{2} [a-z]{2}/.test(body)) || isEvent)
      throw new NotationError(
        msg('paper.flowOrEvent', 'Flows and events are read only in model text. Add this line after the reading.'),
        index + 1,
      );
    if (!isStatement(heading, body)) return line;
    statements.push(line.trim());
    return '';
  });
  return { rest: lines.join('\n'), statements };
}
