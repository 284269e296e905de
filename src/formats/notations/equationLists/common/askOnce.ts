import type { Ask } from '../../draft';

/** A formula may be written out many times, and its doubt is still one question. */
export function askOnce(ask: Ask): Ask {
  const answers = new Map<string, number>();
  return (doubt) => {
    const answer = answers.get(doubt.id) ?? ask(doubt);
    answers.set(doubt.id, answer);
    return answer;
  };
}
