import type { ReactNode } from 'react';
import type { Author, Book, BookListing } from '@shared/shop/types';
import { AuthorCard } from '@shared/shop/ui/author-card';
import { BookLayout } from '@shared/shop/ui/book-layout';
import { Missing } from '@shared/shop/ui/missing';
import { RelatedShelf } from '@shared/shop/ui/related-shelf';
import { Skeleton } from '@shared/shop/ui/skeleton';
import { fetchAuthor, fetchBook, fetchRelated } from './api-client';
import { BookIntro } from './book-intro';
import { useData } from './use-data';

interface Props {
  id: number;
  reviews: ReactNode;
}

// #region task 1
// TODO 01.1: Start the requests for the book, its author and the related books together.
export function BookDetails({ id, reviews }: Props): ReactNode {
  const book = useData(fetchBook, id);
  if (book === undefined) return <Skeleton of="the book" />;
  if (book === null) return <Missing />;

  const sidebar = (
    <>
      <AboutAuthor id={id} />
      <RelatedBooks id={id} />
    </>
  );
  return <BookLayout summary={<BookIntro book={book} />} sidebar={sidebar} reviews={reviews} />;
}

function AboutAuthor({ id }: { id: number }): ReactNode {
  const author = useData(fetchAuthor, id);
  return author ? <AuthorCard author={author} /> : <Skeleton of="the author" />;
}

function RelatedBooks({ id }: { id: number }): ReactNode {
  const books = useData(fetchRelated, id);
  return books ? <RelatedShelf books={books} /> : <Skeleton of="related books" />;
}
// #endregion
