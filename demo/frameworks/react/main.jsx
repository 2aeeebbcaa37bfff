import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { Notes } from './Notes.jsx';

hydrateRoot(
  document.querySelector('#app'),
  <StrictMode>
    <Notes />
  </StrictMode>,
);
