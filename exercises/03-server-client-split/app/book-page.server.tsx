import type { ReactNode } from 'react';
import { getBook } from '@shared/shop/db/books.server';
import { BookLayout } from '@shared/shop/ui/book-layout';
import { Missing } from '@shared/shop/ui/missing';
import { BookIntro } from './book-intro';
import { Reviews } from './reviews.server';
import { AboutAuthor, DeliveryNote, RelatedBooks } from './sidebar.server';

export async function BookPage({ id }: { id: number }): Promise<ReactNode> {
  const book = await getBook(id);
  if (!book) return <Missing />;

  return (
    <BookLayout
      summary={<BookIntro book={book} />}
      reviews={<Reviews bookId={id} />}
      sidebar={
        <>
          <AboutAuthor bookId={id} />
          <RelatedBooks bookId={id} />
          <DeliveryNote />
        </>
      }
    />
  );
}
