import { renderToString } from 'react-dom/server';
import { htmlDocument } from '@solutions/01-spa-waterfalls/stack/html-document';
import { App } from '../app/app';
import { loadPage } from '../app/load-page.server';
import { embedData } from './embed-data';

export async function renderPage(url: URL): Promise<string> {
  // #region task 1
  const data = await loadPage(url);
  const html = renderToString(<App data={data} />);
  return htmlDocument({ body: `<div id="root">${html}</div>${embedData(data)}` });
  // #endregion
}
