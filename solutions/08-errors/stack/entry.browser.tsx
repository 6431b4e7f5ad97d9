import { hydratePage } from './hydrate-page';

await hydratePage();
