import { getAuthor, getBook, getRelatedBooks, searchBooks } from '@shared/shop/db/books.server';
import { getReviewers, getReviews } from '@shared/shop/db/reviews.server';
import { bookIdIn } from '@shared/shop/routes';
import type { PageData } from './page-data';

/** The components cannot wait for data here, so it is all loaded before they render. */
export async function loadPage(url: URL): Promise<PageData> {
  const bookId = bookIdIn(url.pathname);
  if (bookId !== undefined) return loadBookPage(bookId);
  if (url.pathname !== '/') return { page: 'missing' };

  const term = url.searchParams.get('q') ?? '';
  return { page: 'list', term, books: await searchBooks(term) };
}

async function loadBookPage(id: number): Promise<PageData> {
  const [book, author, related, reviews] = await Promise.all([
    getBook(id),
    getAuthor(id),
    getRelatedBooks(id),
    getReviews(id),
  ]);
  if (!book) return { page: 'missing' };

  const reviewers = await getReviewers(reviews.map((review) => review.readerId));
  return { page: 'book', book, author, related, reviews, reviewers };
}
