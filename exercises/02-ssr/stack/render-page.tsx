import { renderToString } from 'react-dom/server';
import { htmlDocument } from '@solutions/01-spa-waterfalls/stack/html-document';
import { App } from '../app/app';
import { loadPage } from '../app/load-page.server';
import { embedData } from './embed-data';
import { todo } from '@shared/todo';

export async function renderPage(url: URL): Promise<string> {
  // #region task 1
  // TODO 02.1: Return a document whose <div id="root"> already holds the app's HTML for this
  // URL, with the data that it was rendered from embedded after the div.
  return todo('02.1');
  // #endregion
}
