import { createRoot } from 'react-dom/client';
import { session } from '../store/session';
import { forgetUndo } from '../store/undo';
import { liveLane } from '../worker/lanes';
import { App } from './shell/App';
import './styles/index.css';

liveLane.connect();
session.start({ remember: true });
forgetUndo();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
