import { CatalogProvider } from 'anyintl/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.js';
import { catalog, giveUp, start } from './language.js';

const TAGS = { strong: <strong />, br: <br /> };

start().then((isAsAsked) => {
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <CatalogProvider catalog={catalog} tags={TAGS}>
        <App hadFailure={!isAsAsked} />
      </CatalogProvider>
    </StrictMode>,
  );
}, giveUp);
