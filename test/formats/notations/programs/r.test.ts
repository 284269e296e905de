import { describe, expect, it } from 'vitest';
import { readR } from '../../../../src/formats/notations/programs/r/readR';
import { formatMessage } from '../../../../src/model/message';
import { expectToSurviveMutations, readWith } from '../support';
import { expectToEndAt, fixture, PEOPLE_AND_RODENTS } from './support';

const decay = (before: string, more = '') =>
  `${before}\nf <- function(t, y, p) with(as.list(c(y, p)), list(-k * A))\node(c(A = 1), 0:2, f, p${more})`;
const ODIN = 'gen <- odin::odin({\n  deriv(A) <- -k * A\n  initial(A) <- 1\n  k <- user(3)\n  output(B) <- 2 * A\n})';

describe('reading R', () => {
  // The answers are deSolve's, from running each script.
  it.each([
    ['desolve.R', PEOPLE_AND_RODENTS],
    ['programs/shadows.R', [167.409763, 173.429704, 537.224454]],
    ['programs/ages.R', [65.4553948, 40.0574178, 77.7864546, 5.21949596, 18.7160389, 2.35840696]],
    ['programs/pulses.R', [2.78019168, 7.21980832]],
    ['programs/tabled.R', [0.332871084, 6.19137277]],
  ])('gives the numbers of %s, and survives damage to it', (name, expected) => {
    expectToEndAt(readR, fixture(name), expected);
    expectToSurviveMutations(readR, fixture(name));
  });

  it.each([
    ['R Markdown', `Some *words*, it's fine.\n\`\`\`{r model}\n${decay('p <- c(k = 2)')}\n\`\`\`\nMore.`, 2],
    ['a copy, which is not the original', decay('p <- list(k = 1)\nq <- p\nq$k <- 2'), 1],
    ['a name that c() has joined to another', decay('k <- 3\nq <- c(a = 1)\np <- c(k = q["a"])'), 3],
    ['an assignment from within a function', decay('p <- c(k = 1)\ng <- function() p["k"] <<- 2\ng()'), 2],
    ['powers that group to the right', decay('p <- c(k = 2^-1^2 + -1^2 + 1:2 %*% c(1, 0))'), 0.5],
    [
      'the values given to an odin model',
      `${ODIN}\nb <- 0.5\nm <- gen$new(k = b)\ntimes <- seq(0, 2, by = 1)\nm$run(times)`,
      0.5,
    ],
  ])('reads %s', (_, source, rate) => expectToEndAt(readR, source, [Math.exp(-2 * rate)]));

  it('goes by the place of a rate, as deSolve does, and says so', () => {
    const source =
      'f <- function(t, y, p) {\n dA <- 1\n dB <- 2\n list(c(dB, dA))\n}\node(c(A = 0, B = 0), 0:1, f, NULL)';
    expectToEndAt(readR, source, [2, 1]);
    expect(formatMessage(readWith(readR, source).notes[0].text)).toContain('dB is returned in the place of A');
  });

  it('asks for what optim finds', () => {
    const source = decay('fit <- optim(1, cost)\np <- setNames(fit$par, "k")');
    expect(readWith(readR, source).missing).toEqual(['k']);
  });

  it('reads odin, and asks for a parameter with no default', () => {
    expect(readWith(readR, fixture('odin.R')).text).toContain('beta = 0.3');
    expect(readWith(readR, ODIN.replace('user(3)', 'user()')).missing).toEqual(['k']);
    expectToSurviveMutations(readR, `${ODIN}\nm <- gen$new(k = 2)\nm$run(0:9)`);
  });

  it.each([
    [decay('p <- c(k = runif(1))'), /line 1: runif draws random/],
    [decay('p <- c(k = 1)\nsource("more.R")'), /line 2: source/],
    [decay('p <- c(k = 1)', ', method = "iteration"'), /discrete time/],
    [decay('p <- c(k = 1)', ', rootfun = g'), /rootfun/],
    [decay('p <- c(k = 1)', ', events = list(func = g, root = TRUE)'), /events/],
    ['dede(y, times, f, p)', /delay/],
    ['update(A) <- A\ninitial(A) <- 1', /discrete time/],
    ['deriv(A) <- -delay(A, 2)', /delay/],
    [`${ODIN}\nm <- gen$new()\nm$set_user(k = 1)\nm$run(0:9)`, /line 8: set_user/],
  ])('stops at what it cannot follow: %#', (source, message) => expect(() => readWith(readR, source)).toThrow(message));
});
