import { version } from '../../package.json';
import { NOTATIONS } from '../formats/notations/detect';
import { nearestName } from '../model/text/suggest';
import { PAPERS } from '../papers';
import { OptionError } from '../scenario/options';
import { analyzeCommand } from './analyze';
import { UsageError } from './arguments';
import { dataCommand } from './data';
import { exportCommand } from './export';
import { fitCommand } from './fit';
import { type Warn, withFlags } from './notes';
import { optimizeCommand } from './optimize';
import { runCommand } from './run';
import { serveCommand } from './serve';

type Command = (args: string[], warn: Warn) => string | Promise<string | Uint8Array>;

const COMMANDS = new Map<string, Command>([
  ['serve', serveCommand],
  ['run', runCommand],
  ['analyze', analyzeCommand],
  ['data', dataCommand],
  ['fit', fitCommand],
  ['optimize', optimizeCommand],
  ['export', exportCommand],
]);

const HELP = `Lassa Lab runs epidemic models.

  lassa-lab [serve] [--port N]
      Serve the dashboard on this computer.
  lassa-lab run MODEL [--set name=value]... [--until T] [--points N | --times a,b,c]
                [--columns a,b] [--rtol X] [--atol X] [--method auto|rk45|rosenbrock]
      Print the trajectory as CSV.
  lassa-lab run MODEL --runs N [--seed S] [--population N] [--method auto|exact|leap] [the times and columns of run]
      Run it N times with whole individuals and chance, and print each compartment's mean and standard deviation.
      --population gives the size of a model in proportions. Large populations use tau-leaping unless told otherwise.
  lassa-lab analyze MODEL [--set name=value]...
      Print reproduction numbers, sensitivity, equilibria and claims as JSON.
  lassa-lab data FILE [--column NAME] [--where NAME=VALUE]... [--time NAME] [--sheet NAME]
                [--dates day-first|month-first] [--decimal point|comma] [--duplicates sum|first|last]
                [--year YYYY] [--weeks iso|mmwr] [--period week|month]
                [--totals drop|keep|keep-all] [--cumulative [--falls restart|revision]]
                [--count-rows [--by day|week|month]] [--deaths COLUMN]
      Print the counts in a CSV, TSV or XLSX file as they are read, oldest first, and say what became of
      every row. --cumulative takes the rises of a running total, --count-rows counts a list with one row for each
      case, --totals settles rows that may be the sum of others, and --deaths reads a second column.
  lassa-lab fit MODEL FILE [the flags of data] [--set name=value]...
      Fit the model to the counts, and print the result as JSON.
      --fit NAME[=MIN:MAX]   what to fit: a parameter, "S(0)" or reporting. Repeat it for more
      --observe WHAT         "new infections", deaths, "infectious people", a flow "E->I", or any level, such as I
      --likelihood negative-binomial|poisson|least-squares
      --reporting X          hold the share of cases that is reported; without --fit it is otherwise fitted
      --deaths COLUMN        fit deaths too; --death-reporting X holds the share of them that is reported
      --from T, --to T       fit only these rows: dates as 2021-03-31, or numbers
      --origin DATE|NUMBER   the file’s time at t = 0: give 1 if week 1 is the model’s first week
      --seasonal none|a,b    counts over 18 months get seasons, unless you give --seasonal none
      --preset NAME          dated counts otherwise start a paper from its field preset
      --against MODEL,MODEL  fit other models to the same counts, and rank all by AIC
      --starts N, --seed N   the search: 8 starts and seed 1 unless given
  lassa-lab optimize MODEL [--set name=value]... [--until T]
      Find the controls over time that make the “minimize:” cost least, alone and together, and print them as JSON.
  lassa-lab export MODEL [--format model|sbml|r|python|latex|docx] [--set name=value]... [--until T]
      Print the model as text, SBML or a script, or a report on it in LaTeX or Word (> report.docx).

MODEL is a file or a paper: ${PAPERS.map(({ id }) => id).join(', ')}.
The first four papers also take --preset paper|field|threshold, and a file --infected a,b.
A file holds model text, SBML, LaTeX, text from a PDF, or a program, which is read and never run.
Its notation is found from its content, or given as --notation ${Object.keys(NOTATIONS).join('|')}.
--set supplies the values that it lacks, and --choose ID=N picks one of several readings.
An initial value is set as "S(0)=100". --seasonal a,b makes parameters seasonal.`;

/** Returns what to print. */
export async function dispatch(args: string[], warn: Warn): Promise<string | Uint8Array> {
  if (args.includes('--help') || args.includes('-h') || args[0] === 'help') return HELP;
  if (args[0] === '--version') return version;
  const [name, ...rest] = args.length === 0 || args[0].startsWith('-') ? ['serve', ...args] : args;
  const command = COMMANDS.get(name);
  const nearest = nearestName(name, COMMANDS.keys());
  if (!command)
    throw new UsageError(
      `There is no command “${name}”${nearest ? `; did you mean ${nearest}?` : '.'} See lassa-lab --help.`,
    );
  try {
    return await command(rest, warn);
  } catch (error) {
    throw error instanceof OptionError ? new UsageError(withFlags(error.description), error.code) : error;
  }
}
