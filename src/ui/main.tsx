import { createRoot } from 'react-dom/client';
import { liveLane } from '../worker/lanes';
import { App } from './shell/App';
import './styles/index.css';

liveLane.connect();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
