import { renderToString } from 'react-dom/server';
import { Notes } from './Notes.jsx';

export const html = renderToString(<Notes />);
