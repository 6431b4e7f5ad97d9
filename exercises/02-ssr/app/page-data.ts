import type { Author, Book, BookListing, Review, Reviewer } from '@shared/shop/types';

export interface BookPageData {
  page: 'book';
  book: Book;
  author?: Author;
  related: BookListing[];
  reviews: Review[];
  reviewers: Reviewer[];
}

/** Everything that one page shows. It travels to the browser as JSON. */
export type PageData =
  BookPageData | { page: 'list'; term: string; books: BookListing[] } | { page: 'missing' };
