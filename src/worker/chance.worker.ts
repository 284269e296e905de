import './polyfills';
import './errors';
import { expose } from 'comlink';
import { chanceTasks } from './chanceTasks';

expose(chanceTasks);
