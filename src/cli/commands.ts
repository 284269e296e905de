import { version } from '../../package.json';
import { InputError } from '../model/errors';
import { didYouMean } from '../model/text/suggest';
import { PAPERS } from '../papers';
import { analyzeCommand } from './analyze';
import { exportCommand } from './export';
import { runCommand } from './run';
import { serveCommand } from './serve';

type Command = (args: string[], warn: (message: string) => void) => string | Promise<string>;

const COMMANDS = new Map<string, Command>([
  ['serve', serveCommand],
  ['run', runCommand],
  ['analyze', analyzeCommand],
  ['export', exportCommand],
]);

const HELP = `Lassa Lab runs epidemic models.

  lassa-lab [serve] [--port N]
      Serve the dashboard on this computer.
  lassa-lab run MODEL [--set name=value]... [--until T] [--points N | --times a,b,c]
                [--columns a,b] [--rtol X] [--atol X] [--method auto|rk45|rosenbrock]
      Print the trajectory as CSV.
  lassa-lab analyze MODEL [--set name=value]...
      Print reproduction numbers, sensitivity, equilibria and a paper's claims as JSON.
  lassa-lab export MODEL [--format model|sbml|r|python] [--set name=value]... [--until T]
      Print the model as text, SBML or a script.

MODEL is a .model file, an SBML file or a paper: ${PAPERS.map(({ id }) => id).join(', ')}.
A paper also takes --preset paper|field|threshold, and a file --infected a,b.
An initial value is set as "S(0)=100".`;

/** Returns what to print. */
export async function dispatch(args: string[], warn: (message: string) => void): Promise<string> {
  if (args.includes('--help') || args.includes('-h') || args[0] === 'help') return HELP;
  if (args[0] === '--version') return version;
  const [name, ...rest] = args.length === 0 || args[0].startsWith('-') ? ['serve', ...args] : args;
  const command = COMMANDS.get(name);
  if (!command)
    throw new InputError(`There is no command “${name}”${didYouMean(name, COMMANDS.keys())} See lassa-lab --help.`);
  return command(rest, warn);
}
