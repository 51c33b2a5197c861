import './ui/styles/base.css';
import './ui/styles/controls.css';
import './ui/styles/shell.css';
import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';
import { start } from './state/start.ts';

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
void start();
