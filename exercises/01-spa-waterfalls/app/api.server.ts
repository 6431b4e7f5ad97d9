import { Router } from 'express';
import {
  addLike,
  getAuthor,
  getBook,
  getRelatedBooks,
  searchBooks,
} from '@shared/shop/db/books.server';
import { getReviewers, getReviews } from '@shared/shop/db/reviews.server';

/** One route for each thing that the browser needs to read or write. */
export const api: Router = Router()
  .get('/api/books', async (request, response) => {
    response.json(await searchBooks(String(request.query.q ?? '')));
  })
  .get('/api/books/:id', async (request, response) => {
    response.json((await getBook(toId(request.params.id))) ?? null);
  })
  .get('/api/books/:id/author', async (request, response) => {
    response.json((await getAuthor(toId(request.params.id))) ?? null);
  })
  .get('/api/books/:id/related', async (request, response) => {
    response.json(await getRelatedBooks(toId(request.params.id)));
  })
  .get('/api/books/:id/reviews', async (request, response) => {
    response.json(await getReviews(toId(request.params.id)));
  })
  .get('/api/reviewers', async (request, response) => {
    response.json(await getReviewers(String(request.query.ids).split(',').map(toId)));
  })
  .post('/api/books/:id/like', async (request, response) => {
    await addLike(toId(request.params.id));
    response.json((await getBook(toId(request.params.id)))?.likes ?? 0);
  });

/** No row has the id 0, so nonsense finds nothing. */
function toId(text: string): number {
  return Number.parseInt(text, 10) || 0;
}
