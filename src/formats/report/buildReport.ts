import { version } from '../../../package.json';
import { periodOf } from '../../analysis/periodic/period';
import { formatMessage } from '../../model/message';
import type { Scenario } from '../../model/scenario';
import { aboutOf } from '../../papers/aboutOf';
import { paperOf, runOf, shownUnitOf } from '../../scenario/scenario';
import { DISCLAIMER } from '../describe';
import { shorten } from '../diagram/geometry';
import { paragraph, say } from './blocks';
import type { Block, Report } from './document';
import { claimBlocks } from './sections/claims';
import { controlBlocks } from './sections/control';
import { equationBlocks } from './sections/equations';
import { equilibriumBlocks } from './sections/equilibria';
import { figureBlocks } from './sections/figures';
import { periodicBlocks } from './sections/periodic';
import { reproductionBlocks } from './sections/reproduction';
import { sensitivityBlocks } from './sections/sensitivity';
import { spilloverBlocks } from './sections/spillover';
import { orWhyNot, type Subject } from './sections/subject';
import { valueBlocks } from './sections/values';

/** In order. A section with nothing to say is left out. */
const SECTIONS: [string, (subject: Subject) => Block[]][] = [
  ['The model', equationBlocks],
  ['Values and their sources', valueBlocks],
  ['The periodic reproduction number', periodicBlocks],
  ['Reproduction numbers', reproductionBlocks],
  ['Infection from outside', spilloverBlocks],
  ['Equilibria and stability', equilibriumBlocks],
  ['Sensitivity', sensitivityBlocks],
  ['Simulation', figureBlocks],
  ['Optimal control', controlBlocks],
  ['Claims', claimBlocks],
];

export function buildReport(scenario: Scenario): Report {
  const run = runOf(scenario);
  const { model } = run;
  const paper = paperOf(scenario.source);
  const unit = shownUnitOf(scenario);
  const subject = { scenario, run, model, values: scenario.values, period: periodOf(run) };
  return {
    title: paper ? `An analysis of the model of ${paper.name}` : shorten(model.title, 300),
    opening: [
      ...say(paper?.citation),
      ...say(aboutOf(paper)?.summary, paper?.naming),
      paragraph(
        `${unit ? `Time is in ${unit}.` : 'No unit of time is stated.'} ${formatMessage(DISCLAIMER)} Version ${version}.`,
      ),
    ],
    sections: SECTIONS.map(([title, write]) => ({ title, blocks: orWhyNot(() => write(subject)) })).filter(
      ({ blocks }) => blocks.length > 0,
    ),
  };
}
