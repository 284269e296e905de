import type { Remote } from 'comlink';
import { useMemo } from 'react';
import type { FamilyRequest } from '../../../analysis/sweeps/sweeps';
import { PLAIN_DISPLAY } from '../../../formats/workspace';
import { t } from '../../../model/message';
import { labelOf } from '../../../model/model';
import { roundTo } from '../../../model/numbers';
import { reseasoned } from '../../../model/seasons';
import { plainSymbol } from '../../../model/symbols';
import type { ShownUnit } from '../../../model/timeUnit';
import { type Figure, membersOf } from '../../../papers/figures';
import { modelOf, paperOf, shownUnitOf } from '../../../scenario/scenario';
import { useWorkspace } from '../../../store/workspace';
import { studyLane } from '../../../worker/lanes';
import type { StudyTasks } from '../../../worker/studyTasks';
import { TimeChart } from '../../chart/TimeChart';
import { colorOf } from '../../colors';
import { Callout } from '../../controls/Callout';
import { Notation } from '../../controls/Notation';
import { Answered } from '../../hooks/Answered';
import { type Answer, useTask } from '../../hooks/useTask';
import { coincide, describeValues, familyCurves } from './familyCurves';
import { ValuesInUse } from './ValuesInUse';

type Request = FamilyRequest & { figure: Figure; quantity: string; until: number; unit: ShownUnit | null };

const recompute = (api: Remote<StudyTasks>, requests: Request[]) => api.figures(requests);

function openInExplore({ figure, members, quantity, until }: Request): void {
  const member = members[figure.factors[0] === 1 ? members.length - 1 : 0];
  useWorkspace.setState(({ scenario }) => ({
    view: 'explore',
    scenario: {
      ...scenario,
      ...reseasoned({ ...scenario, values: { ...scenario.values, ...member } }, []),
      until,
      interventions: [],
      plan: undefined,
    },
    display: {
      ...PLAIN_DISPLAY,
      plot: quantity,
      caption: t(
        'figure.caption',
        'Figure {number}: {quantity, symbol} at {values}, with the preset’s curve faint behind it.',
        { number: figure.number, quantity, values: describeValues(member) },
      ),
    },
  }));
}

function FigureGrid({ input, value }: Answer<Request[], ReturnType<StudyTasks['figures']>>) {
  const overlapping = input.filter(({ until }, i) => coincide(value[i], until));
  return (
    <>
      {overlapping.map(({ figure, quantity }) => (
        <p key={`${figure.number} ${quantity}`} className="note">
          <Notation>
            {t(
              'figure.overlap',
              'The curves of Figure {number} overlap: at these values, changing {parameters, symbol} makes no visible difference to {quantity, symbol}.',
              { number: figure.number, parameters: figure.parameters, quantity },
            )}
          </Notation>
        </p>
      ))}
      <div className="chart-grid">
        {input.map((request, i) => {
          const { figure, quantity, members, run, until, unit } = request;
          const id = `figure ${figure.number} ${quantity}`;
          return (
            <TimeChart
              key={id}
              id={id}
              title={t('figure.title', 'Figure {number}. {label}, {quantity, symbol}, {title}', {
                number: figure.number,
                label: labelOf(run.model, quantity),
                quantity,
                title: figure.title,
              })}
              exportedYTitle={`${labelOf(run.model, quantity)}, ${plainSymbol(quantity)}`}
              curves={familyCurves(members, value[i], colorOf(run.model, quantity))}
              span={[0, until]}
              unit={unit}
              onZoom={undefined}
              tools={
                <button type="button" className="toggle" onClick={() => openInExplore(request)}>
                  Open in Explore
                </button>
              }
            />
          );
        })}
      </div>
    </>
  );
}

export function Figures() {
  const scenario = useWorkspace((workspace) => workspace.scenario);
  const requests = useMemo(() => {
    const { source, values } = scenario;
    return (paperOf(source)?.figures ?? []).flatMap((figure) => {
      const until = roundTo(scenario.until * figure.span, 6);
      return figure.compartments.map(
        (quantity): Request => ({
          run: { model: modelOf(source), values, until },
          quantity,
          members: membersOf(figure, values),
          figure,
          until,
          unit: shownUnitOf(scenario),
        }),
      );
    });
  }, [scenario]);
  const task = useTask(studyLane, recompute, requests);
  if (requests.length === 0)
    return (
      <Callout>
        No figures of this paper are recomputed here. The Sweeps tab draws a family of curves for any parameter.
      </Callout>
    );
  return (
    <>
      <p>
        The paper’s figures, recomputed from its equations. Our scan has no images of them, so the values compared and
        the time spans are ours.
      </p>
      <ValuesInUse />
      <Answered task={task} Content={FigureGrid} />
    </>
  );
}
