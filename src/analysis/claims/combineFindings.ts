import { isSameMessage, type Message, sentences } from '../../model/message';
import type { Finding, Verdict } from './finding';

const WORST_FIRST: Verdict[] = ['fails', 'only-if', 'unchecked', 'holds', 'addition'];

const distinct = (messages: Message[]) =>
  sentences(messages.filter((message, i) => messages.findIndex((other) => isSameMessage(message, other)) === i));

/** The finding on a claim that has several parts: that of its weakest, with the figures of all. */
export function combineFindings(found: Finding[]): Finding {
  const verdict = WORST_FIRST.find((each) => found.some((part) => part.verdict === each));
  const deciding = found.filter((part) => part.verdict === verdict);
  const methods = deciding.flatMap(({ method }) => method ?? []);
  return {
    ...deciding[0],
    rows: found.flatMap(({ rows }) => rows),
    why: distinct(deciding.slice(0, verdict === 'holds' ? undefined : 1).map(({ why }) => why)),
    method: methods[0] && {
      kind: methods.every(({ kind }) => kind === 'exact') ? 'exact' : 'numerical',
      detail: distinct(methods.map(({ detail }) => detail)),
    },
  };
}
