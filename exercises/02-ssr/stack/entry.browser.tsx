import { hydrateRoot } from 'react-dom/client';
import { App } from '../app/app';
import type { PageData } from '../app/page-data';
import { createRoot } from 'react-dom/client';

// #region task 3
const data = JSON.parse(document.getElementById('page-data')!.textContent) as PageData;

// TODO 02.3: Attach React to the server's DOM nodes. This throws them away and makes new ones.
createRoot(document.getElementById('root')!).render(<App data={data} />);
// #endregion
