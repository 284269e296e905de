import { memo } from 'react';
import { t } from '../../model/message';
import type { Model } from '../../model/model';
import { eventToTex, nameToTex, toTex } from '../../model/text/tex';
import { CopyLatex } from '../controls/Formula';
import { Tex } from '../controls/Tex';

/** Typesetting is slow, and a stranger's model may be huge. */
const MOST_TEX = 40_000;

export const Equations = memo(function Equations({ model }: { model: Model }) {
  const rates = model.compartments.map(({ name, rate }) => `\\dfrac{d${nameToTex(name)}}{dt} = ${toTex(rate)}`);
  const definitions = model.definitions.map(({ name, expr }) => `${nameToTex(name)} = ${toTex(expr)}`);
  const infections = model.infected
    .filter(({ newInfections }) => newInfections !== 0)
    .map(({ name, newInfections }) => {
      const into = t('equations.into', 'into {compartment}', { compartment: `$${nameToTex(name)}$` });
      return `\\text{${into}}\\colon\\; ${toTex(newInfections)}`;
    });
  const sections: [heading: string, lines: string[]][] = [
    ['', rates],
    ['where', definitions],
    ['Events, each worked out from the values just before it', model.events.map(eventToTex)],
    ['Counted as new infections; every other flow is a transition', infections],
  ];
  let used = 0;
  const fits = (line: string) => {
    used += line.length;
    return used <= MOST_TEX;
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section className="equations" tabIndex={0} aria-label="The equations">
      <CopyLatex
        label="the equations"
        tex={`\\begin{aligned}\n${[...rates, ...definitions].map((line) => line.replace(' = ', ' &= ')).join(' \\\\\n')}\n\\end{aligned}`}
      />
      {sections.map(([heading, lines]) => (
        <div key={heading}>
          {heading && lines.length > 0 && <p className="note">{heading}</p>}
          {lines.filter(fits).map((line, i) => (
            <div key={i}>
              <Tex>{line}</Tex>
            </div>
          ))}
        </div>
      ))}
      {used > MOST_TEX && <p className="note">The rest is too long to typeset here.</p>}
    </section>
  );
});
