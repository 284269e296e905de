import { messageOf } from '../model/errors';
import { nodeVersionFault } from './nodeVersion';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', () => process.exit(0));

try {
  const fault = nodeVersionFault(process.versions.node);
  if (fault) throw new Error(fault);
  // Loaded after the check, since an older Node lacks what the commands import.
  const { dispatch } = await import('./commands');
  const output = await dispatch(process.argv.slice(2), (message) =>
    process.stderr.write(`lassa-lab: note: ${message}\n`),
  );
  process.stdout.write(typeof output === 'string' ? `${output}\n` : output);
} catch (error) {
  process.stderr.write(`lassa-lab: ${messageOf(error)}\n`);
  process.exitCode = 1;
}
