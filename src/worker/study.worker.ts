import './polyfills';
import './errors';
import { expose } from 'comlink';
import { studyTasks } from './studyTasks';

expose(studyTasks);
