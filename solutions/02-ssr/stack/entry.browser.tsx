import { hydrateRoot } from 'react-dom/client';
import { App } from '../app/app';
import type { PageData } from '../app/page-data';

// #region task 3
const data = JSON.parse(document.getElementById('page-data')!.textContent) as PageData;

hydrateRoot(document.getElementById('root')!, <App data={data} />);
// #endregion
