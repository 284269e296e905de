import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { solve } from '../../src/analysis/simulation/trajectory';
import { exportModel } from '../../src/formats/exportModel';
import { runOf } from '../../src/scenario/scenario';
import { rowsOf, scratchFile } from '../cli/support';
import { EXPORT_CASES } from '../formats/exportCases';
import { expectClose } from '../support';

// Needs Debian's python3-sbml5, python3-scipy and r-cran-desolve, or their like. A missing one fails the check.
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';
const VALIDATE = `
import libsbml, sys
document = libsbml.readSBML(sys.argv[1])
document.checkConsistency()
problems = [document.getError(i) for i in range(document.getNumErrors())]
print(document.getModel().getNumSpecies(), *[p.getMessage() for p in problems if p.getSeverity() >= libsbml.LIBSBML_SEV_ERROR])`;

describe.each(EXPORT_CASES)('$name', ({ scenario }) => {
  test('libSBML finds no error', () => {
    const output = execFileSync(PYTHON, ['-c', VALIDATE, scratchFile('model.xml', exportModel(scenario, 'sbml'))], {
      encoding: 'utf8',
    });
    expect(output.trim()).toBe(String(runOf(scenario).model.compartments.length));
  });

  test.each([
    ['python', PYTHON],
    ['r', 'Rscript'],
  ])('the %s script agrees to 1e-5', (format, program) => {
    const [[, ...names], ...rows] = rowsOf(
      execFileSync(program, [scratchFile('script', exportModel(scenario, format))], {
        encoding: 'utf8',
        timeout: 60_000,
      }),
    );
    const ours = solve({ ...runOf(scenario), rtol: 1e-10 }).sample(
      names,
      rows.map(([t]) => Number(t)),
    );
    expect(rows).toHaveLength(101);
    for (const [k, row] of rows.entries())
      for (const [i, name] of names.entries())
        expectClose(Number(row[i + 1]), ours[i][k], 1e-5, `${name} at ${row[0]}`);
  });
});
