import type { Author, Book, BookListing, Review, Reviewer } from '@shared/shop/types';

export const fetchBooks = (term: string): Promise<BookListing[]> =>
  request(`/api/books?q=${encodeURIComponent(term)}`);

/** Null if there is no such book. */
export const fetchBook = (id: number): Promise<Book | null> => request(`/api/books/${id}`);

export const fetchAuthor = (bookId: number): Promise<Author | null> =>
  request(`/api/books/${bookId}/author`);

export const fetchRelated = (bookId: number): Promise<BookListing[]> =>
  request(`/api/books/${bookId}/related`);

export const fetchReviews = (bookId: number): Promise<Review[]> =>
  request(`/api/books/${bookId}/reviews`);

export const fetchReviewers = (reviews: Review[]): Promise<Reviewer[]> =>
  request(`/api/reviewers?ids=${reviews.map((review) => review.readerId).join()}`);

/** Resolves to the new number of likes. */
export const postLike = (bookId: number): Promise<number> =>
  request(`/api/books/${bookId}/like`, 'POST');

async function request<Reply>(path: string, method = 'GET'): Promise<Reply> {
  const response = await fetch(path, { method, cache: 'no-store' });
  if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}`);
  return (await response.json()) as Reply;
}
