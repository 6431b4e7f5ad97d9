export { AuthorsPage as default } from '../../shop/author-pages.server';
