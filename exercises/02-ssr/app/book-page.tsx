import type { ReactNode } from 'react';
import { AuthorCard } from '@shared/shop/ui/author-card';
import { BookLayout } from '@shared/shop/ui/book-layout';
import { BookSummary } from '@shared/shop/ui/book-summary';
import { RelatedShelf } from '@shared/shop/ui/related-shelf';
import { ReviewList } from '@shared/shop/ui/review-list';
import { LikeButton } from '@solutions/01-spa-waterfalls/app/like-button';
import { Markdown } from '@solutions/01-spa-waterfalls/app/markdown';
import type { BookPageData } from './page-data';
import { SaveButton } from './save-button';

export function BookPage({ book, author, related, reviews, reviewers }: BookPageData): ReactNode {
  return (
    <BookLayout
      summary={
        <BookSummary book={book}>
          <Markdown source={book.description} />
          <div className="row">
            <LikeButton bookId={book.id} likes={book.likes} />
            <SaveButton bookId={book.id} />
          </div>
        </BookSummary>
      }
      sidebar={
        <>
          {author && <AuthorCard author={author} />}
          <RelatedShelf books={related} />
        </>
      }
      reviews={<ReviewList reviews={reviews} reviewers={reviewers} />}
    />
  );
}
