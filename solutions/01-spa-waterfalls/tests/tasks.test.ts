import { expect } from 'vitest';
import {
  SALT_ORCHARD as book,
  testsFor,
  WINTER_FERRY as otherBook,
  within,
} from '@shared/test-kit';

const { task } = testsFor(import.meta.url);

task(1, (test) => {
  test.thisStep('the three requests are in flight together', async ({ start }) => {
    const shop = await start();
    const gates = {
      book: shop.hold('book'),
      author: shop.hold('author'),
      related: shop.hold('related'),
    };
    const tab = await shop.open(book.path);

    for (const [name, gate] of Object.entries(gates)) {
      await gate.reached(
        `With every reply held back, the "${name}" request never started.\nWhat is it waiting for, and does it need that?`,
      );
    }
    Object.values(gates).forEach((gate) => gate.release());
    await tab.sees(tab.heading(book.title));
    await tab.sees(book.bio);
    await tab.sees(book.related);
    await tab.sees(book.reviewer);
    await tab.settle();
    expect(
      shop.count('book'),
      'The book was requested more than once.\nIs the function that you give to useData a new one on every render?',
    ).toBe(1);
  });

  test.thisStep(
    'each book shows its own details, and an unknown book says so',
    async ({ start }) => {
      const shop = await start();
      const tab = await shop.open('/books/2');
      await tab.sees(tab.heading('A Clock for the Drowned'));
      await tab.sees(
        'A retired clock mender',
        'The page of book 2 does not show the author of book 2.',
      );
      await tab.click(tab.link('The Ninth Stair'));
      await tab.sees(
        tab.heading('The Ninth Stair'),
        'After a click on a related book, that book never appeared.\nDo you fetch again when `id` changes?',
      );

      await tab.page.goto('/books/999');
      await tab.sees(
        'Not on our shelves',
        'There is no book 999, but the page did not show <Missing />.',
      );
    },
  );
});

task(2, (test) => {
  test.thisStep('a late reply for the old book is dropped', async ({ start }) => {
    const shop = await start();
    const tab = await shop.open(book.path);
    await tab.sees(tab.heading(book.title));

    const slowBook = shop.hold('book', 5);
    await tab.click(tab.link(otherBook.title));
    await slowBook.reached('A click on a related book started no request for it.');
    const backAgain = tab.page.waitForEvent('requestfinished', (request) =>
      request.url().endsWith('/api/books/1'),
    );
    await tab.page.goBack();
    await within(backAgain, 'After Back, the first book was not requested again.');
    await tab.settle();
    await tab.sees(tab.heading(book.title), 'After Back, the first book never came back.');

    const lateReply = tab.page.waitForEvent('requestfinished', (request) =>
      request.url().endsWith('/api/books/5'),
    );
    slowBook.release();
    await within(lateReply, 'The held request never finished.');
    await tab.settle();
    await tab.lacks(
      tab.heading(otherBook.title),
      `The address is ${book.path}, but a late reply put "${otherBook.title}" on the page.\nHow can an effect find out that its key is no longer the current one?`,
    );
  });

  test.thisStep('the reply for the current book is shown', async ({ start }) => {
    const tab = await (await start()).open(book.path);
    await tab.click(tab.link(otherBook.title));
    await tab.sees(
      tab.heading(otherBook.title),
      'The reply for the new book was dropped too.\nDoes each run of the effect have a flag of its own?',
    );
  });
});

task(3, (test) => {
  test.thisStep('the reviews start with the book, and do not hold it up', async ({ start }) => {
    const shop = await start();
    const [details, reviews] = [shop.hold('book'), shop.hold('reviews')];
    const tab = await shop.open(book.path);
    await reviews.reached(
      'The book was held back, and the reviews request never started.\nWhich component renders before the book is there?',
    );

    details.release();
    await tab.sees(
      tab.heading(book.title),
      'The reviews were held back, and that hid the book as well.\nWhere is the nearest Suspense boundary above the component that waits?',
    );
    await tab.sees(
      'Loading reviews',
      'While the reviews load, the page should show <Skeleton of="reviews" />.',
    );

    reviews.release();
    await tab.sees(book.review);
    expect(
      shop.count('reviews'),
      'The reviews were requested more than once.\nIs a new promise made on every render?',
    ).toBe(1);
  });

  test.thisStep('another book gets its own reviews', async ({ start }) => {
    const tab = await (await start()).open(book.path);
    await tab.sees(book.review);
    await tab.click(tab.link(otherBook.title));
    await tab.sees(
      otherBook.review,
      'The next book did not get its own reviews.\nIs there a new promise when `id` changes?',
    );
  });
});

task(4, (test) => {
  test.thisStep('reviews can be read while their names are loading', async ({ start }) => {
    const shop = await start();
    const names = shop.hold('reviewers');
    const tab = await shop.open(book.path);
    await names.reached('The names of the reviewers were never requested.');
    await tab.sees(
      book.review,
      'The names were held back, and that hid the text of the reviews.\nWhat is the smallest part of a review that has to wait?',
    );

    names.release();
    const review = tab.page.locator('.review', { hasText: book.review });
    await tab.sees(
      review.getByText(book.reviewer),
      `The names arrived, but "${book.review}…" is not signed by ${book.reviewer}.`,
    );
    expect(
      shop.count('reviewers'),
      'The names took more than one request.\nCan all the cards share one promise?',
    ).toBe(1);
  });
});
