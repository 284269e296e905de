import type { Remote } from 'comlink';
import { type ContourMultiPolygon, contours } from 'd3-contour';
import { useId, useMemo } from 'react';
import { MAP_SIZE, type MapRequest, type Progress, type Swept } from '../../../analysis/sweeps/sweeps';
import { formatMessage, msg, sentences, t } from '../../../model/message';
import { namedSymbol } from '../../../model/model';
import { formatNumber, roundTo } from '../../../model/numbers';
import { valuesAcross } from '../../../model/sliders';
import { plainSymbol } from '../../../model/symbols';
import { startValues } from '../../../model/values';
import { setValues, useWorkspace } from '../../../store/workspace';
import type { StudyTasks } from '../../../worker/studyTasks';
import { Figure } from '../../chart/Figure';
import { chartPoint, Frame, useGeometry } from '../../chart/Frame';
import type { FigureData } from '../../chart/figureData';
import { useSize } from '../../chart/useSize';
import { Segmented } from '../../controls/Choice';
import { Notation } from '../../controls/Notation';
import { Answered, useRun } from '../../hooks/Answered';
import { useJob } from '../../hooks/useJob';
import { useOutcome } from '../../hooks/useOutcome';
import type { Answer } from '../../hooks/useTask';

/** Each band runs from its level up to the next. */
const BANDS = [
  [0, '#6aaed6'],
  [0.5, '#c6dbef'],
  [1, '#fde8cd'],
  [2, '#fdc88f'],
  [10, '#f9a057'],
  [100, '#e8742a'],
  [1000, '#b84e08'],
] as const;
const bandLabel = (i: number) =>
  i === BANDS.length - 1
    ? t('map.above', 'above {from}', { from: BANDS[i][0] })
    : t('map.band', '{from} to {to}', { from: BANDS[i][0], to: BANDS[i + 1][0] });

type Input = MapRequest & { name: string };
type Mapped = Answer<Input, ReturnType<StudyTasks['labelledMap']>>;

const sweepMap = (api: Remote<StudyTasks>, input: Input, progress: Progress) => api.labelledMap(input, progress);

function Shading({ input: { model, across, up }, value: { grid } }: Mapped) {
  const geometry = useGeometry(across.range, up.range);
  const current = startValues(model, useRun().values);
  const clip = useId();
  // Contours of the logarithm are far smoother, as R_eff spans decades.
  const shapes = useMemo(
    () =>
      contours()
        .size([MAP_SIZE, MAP_SIZE])
        .thresholds(BANDS.map(([level]) => Math.log(level || 1e-30)))(
        grid.map((number) => Math.log(Math.max(number, 1e-20))),
      ),
    [grid],
  );
  if (!geometry) return null;
  const { left, top, width, height, toX, toY, fromX, fromY } = geometry;
  const point = ([i, j]: number[]) =>
    `${(left + ((i - 0.5) / (MAP_SIZE - 1)) * width).toFixed(1)},${(top + height - ((j - 0.5) / (MAP_SIZE - 1)) * height).toFixed(1)}`;
  const pathOf = ({ coordinates }: ContourMultiPolygon) =>
    coordinates
      .flat()
      .map((ring) => `M${ring.map(point).join('L')}Z`)
      .join('');
  const within = ({ name, range }: Swept) => Math.min(range.max, Math.max(range.min, current(name)));
  return (
    <g>
      <clipPath id={clip}>
        <rect x={left} y={top} width={width} height={height} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        {shapes.map((shape, i) => (
          <path key={shape.value} d={pathOf(shape)} fill={BANDS[i][1]} />
        ))}
        <path className="contour" d={pathOf(shapes[2])} fill="none" stroke="#1c2430" strokeWidth="2.5" />
      </g>
      <circle cx={toX(within(across))} cy={toY(within(up))} r="6" fill="#fff" stroke="#1c2430" strokeWidth="2.5" />
      <rect
        className="hover-area screen-only"
        x={left}
        y={top}
        width={width}
        height={height}
        onPointerUp={(event) => {
          const [x, y] = chartPoint(event);
          setValues({ [across.name]: roundTo(fromX(x), 3), [up.name]: roundTo(fromY(y), 3) });
        }}
      />
    </g>
  );
}

function tabulateMap({ input: { across, up }, value: { grid } }: Mapped): FigureData {
  const [xs, ys] = [across, up].map(({ range }) =>
    [...valuesAcross(range, MAP_SIZE).entries()].filter(([i]) => i % 10 === 0),
  );
  return {
    head: [plainSymbol(up.name), ...xs.map(([, x]) => `${plainSymbol(across.name)} = ${formatNumber(x)}`)],
    rows: ys.map(([j, y]) => [y, ...xs.map(([i]) => grid[j * MAP_SIZE + i])]),
  };
}

function MapChart(answer: Mapped) {
  const { model, across, up, name } = answer.input;
  const [holder, size] = useSize();
  const { grid, isPeriodic } = answer.value;
  const numbers = grid.filter(Number.isFinite);
  const below = numbers.filter((number) => number < 1).length;
  const extent =
    below === 0
      ? msg('map.allAbove', 'It is above 1 everywhere on this map, so there is no line at 1.')
      : below === numbers.length
        ? msg('map.allBelow', 'It is below 1 everywhere on this map, so there is no line at 1.')
        : msg('map.line', 'The dark line is where it equals 1.');
  const range = { least: Math.min(...numbers), most: Math.max(...numbers), extent };
  const summary =
    numbers.length === 0
      ? msg('map.none', 'There is no reproduction number anywhere on this map.')
      : isPeriodic
        ? msg('map.periodicRange', 'The periodic R_eff runs from {least} to {most}. {extent}', range)
        : msg('map.range', 'R_eff runs from {least} to {most}. {extent}', range);
  return (
    <>
      <p>
        <Notation>
          {formatMessage(
            sentences([
              summary,
              isPeriodic && msg('map.coarse', 'Away from 1, the shading is interpolated from a coarser grid.'),
              msg('map.click', 'Click anywhere to set both sliders.'),
            ]),
          )}
        </Notation>
      </p>
      <div className="tall-chart">
        <Figure
          title={
            isPeriodic
              ? t('map.periodicTitle', 'Periodic R_eff: {name}', { name })
              : t('map.title', 'R_eff: {name}', { name })
          }
          className="chart"
          data={() => tabulateMap(answer)}
        >
          <div className="legend">
            {BANDS.map(([level, color], i) => (
              <span key={level}>
                <svg className="swatch" width="14" height="10" aria-hidden="true">
                  <path d="M0,5H14" stroke={color} strokeWidth="10" />
                </svg>{' '}
                <span>{bandLabel(i)}</span>
              </span>
            ))}
          </div>
          <div className="plot" ref={holder} role="img" aria-label={formatMessage(summary)}>
            {size && (
              <Frame
                {...size}
                x={across.range}
                y={up.range}
                xLabel={namedSymbol(model, across.name)}
                yLabel={namedSymbol(model, up.name)}
              >
                <Shading {...answer} />
              </Frame>
            )}
          </div>
        </Figure>
      </div>
    </>
  );
}

export function ReproductionMap({
  across,
  up,
  host,
  onChoose,
}: {
  across: Swept;
  up: Swept;
  host: string;
  onChoose(population: string): void;
}) {
  const run = useRun();
  const names =
    useOutcome(useWorkspace(({ scenario }) => scenario)).answer?.value.reproduction.populations.map(
      ({ name }) => name,
    ) ?? [];
  const index = names.indexOf(host);
  const input = useMemo(
    (): Input => ({
      ...run,
      across,
      up,
      population: index < 0 ? null : index,
      name: index < 0 ? 'overall' : host,
    }),
    [run, across, up, index, host],
  );
  return (
    <>
      {names.length > 1 && (
        <div>
          <Segmented
            label="Whose number"
            options={[{ id: '', label: 'Overall' }, ...names.map((name) => ({ id: name, label: name }))]}
            value={index < 0 ? '' : host}
            onChange={onChoose}
          />
        </div>
      )}
      <Answered task={useJob(sweepMap, input)} Content={MapChart} />
    </>
  );
}
