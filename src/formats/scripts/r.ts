import type { Model } from '../../model/model';
import { comment, type Language, ROWS, translate } from './language';

const R: Language = {
  reserved:
    'if else repeat while function for in next break TRUE FALSE NULL Inf NaN NA NA_integer_ NA_real_ NA_character_ NA_complex_ rates state stops times parms part within piece solution'.split(
      ' ',
    ),
  power: '^',
  number: String,
  compare: (comparison) => `(${comparison})`,
  apply(op, args) {
    const [a, b, c] = args;
    if (op === 'if') return `(if (${a}) ${b} else ${c})`;
    if (op === 'and' || op === 'or') return `((${a}) ${op === 'and' ? '&&' : '||'} (${b}))`;
    if (op === 'not') return `(!(${a}))`;
    return op === 'mod' ? `((${a}) %% (${b}))` : `${op === 'ceil' ? 'ceiling' : op}(${args.join(', ')})`;
  },
};

/** `stops` are the times at which a rate jumps, ending with the end of the run. */
export function rScript(model: Model, stops: readonly number[]): string {
  const { constants, definitions, compartments } = translate(model, R);
  const assign =
    (indent: string) =>
    ({ name, code }: { name: string; code: string }) =>
      `${indent}${name} <- ${code}\n`;
  return `# Exported from Lassa Lab. Needs deSolve, and prints the solution as CSV.
${comment(model.title)}
library(deSolve)

${constants.map(assign('')).join('')}
rates <- function(t, state, parms) {
${[...compartments.map(({ name }, i) => ({ name, code: `state[[${i + 1}]]` })), ...definitions].map(assign('  ')).join('')}  list(c(
${compartments.map(({ rate, heading }, i) => `    ${rate}${i < compartments.length - 1 ? ',' : ''}  # d${heading}/dt\n`).join('')}  ))
}

state <- c(${compartments.map(({ heading, initial }) => `"${heading}" = ${initial}`).join(', ')})
stops <- c(0, ${stops.join(', ')})  # the solver starts afresh wherever a rate jumps
times <- signif(seq(0, max(stops), length.out = ${ROWS}), 12)

solution <- rbind(c(t = 0, state))
for (part in seq_len(length(stops) - 1)) {
  within <- times[times > stops[part] & times <= stops[part + 1]]
  piece <- lsoda(state, unique(c(stops[part], within, stops[part + 1])), rates, NULL, rtol = 1e-10, atol = 1e-12,
                 tcrit = stops[part + 1], maxsteps = 1e5${model.dependsOnTime ? ', hmax = max(stops) / 200' : ''})
  solution <- rbind(solution, piece[1 + seq_along(within), , drop = FALSE])
  state <- piece[nrow(piece), -1]
}
write.csv(solution, row.names = FALSE, quote = FALSE)
`;
}
