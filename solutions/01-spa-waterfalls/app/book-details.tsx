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
function fetchDetails(id: number): Promise<[Book | null, Author | null, BookListing[]]> {
  return Promise.all([fetchBook(id), fetchAuthor(id), fetchRelated(id)]);
}

export function BookDetails({ id, reviews }: Props): ReactNode {
  const details = useData(fetchDetails, id);
  if (details === undefined) return <Skeleton of="the book" />;

  const [book, author, related] = details;
  if (book === null) return <Missing />;

  const sidebar = (
    <>
      {author && <AuthorCard author={author} />}
      <RelatedShelf books={related} />
    </>
  );
  return <BookLayout summary={<BookIntro book={book} />} sidebar={sidebar} reviews={reviews} />;
}
// #endregion
