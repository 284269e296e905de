import './polyfills';
import './errors';
import { expose } from 'comlink';
import { liveTasks } from './liveTasks';

expose(liveTasks);
