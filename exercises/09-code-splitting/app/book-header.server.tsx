import type { ComponentProps, ReactNode } from 'react';
import type { Book } from '@shared/shop/types';
import { BookCover } from '@shared/shop/ui/book-cover';
import { BookSummary } from '@shared/shop/ui/book-summary';
import { Markdown } from '@solutions/01-spa-waterfalls/app/markdown';
import { SaveButton } from '@solutions/03-server-client-split/app/save-button.client';
import { AddToCart } from '@solutions/06-server-actions/app/cart-controls';
import { LikeButton } from '@solutions/06-server-actions/app/like-button.client';
import { CoverViewer } from './cover-viewer';
import { Price } from './currency.client';
import { DescriptionEditor } from './description-editor.client';
import { coverViewerFlag } from './flags.server';

interface Props {
  book: Book;
  addBook: ComponentProps<typeof AddToCart>['add'];
  likeBook: (bookId: number) => Promise<void>;
  saveDescription: (bookId: number, source: string) => Promise<string | void>;
}

export function BookHeader({ book, addBook, likeBook, saveDescription }: Props): ReactNode {
  const cover = (
    <CoverViewer kind={coverViewerFlag()} back={`First published on ${book.published}.`}>
      <BookCover book={book} />
    </CoverViewer>
  );
  return (
    <BookSummary book={book} cover={cover} price={<Price cents={book.priceCents} />}>
      <DescriptionEditor source={book.description} save={saveDescription.bind(null, book.id)}>
        <Markdown source={book.description} />
      </DescriptionEditor>
      <div className="row">
        <AddToCart bookId={book.id} add={addBook} />
        <SaveButton bookId={book.id} />
        <LikeButton likes={book.likes} like={likeBook.bind(null, book.id)} />
      </div>
    </BookSummary>
  );
}
