import { namesIn } from '../../model/expr';
import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';

/** A host that nothing names may be more people, such as the other sex, whom the totals leave out. */
export function uncountedHosts({ hosts, measures }: Model): Message | null {
  const unnamed = hosts.filter(({ mayBePeople }) => mayBePeople);
  const counted = namesIn(measures.infectious ?? 0);
  const left = unnamed.flatMap(({ compartments }) => compartments);
  if (left.length === 0 || left.some((name) => counted.has(name))) return null;
  return msg(
    'outcome.uncountedHosts',
    'The peak, infections and deaths leave out {left, commas}. If they are people too, list them with the others on a line of the model that begins “host "People":”.',
    { left },
  );
}
