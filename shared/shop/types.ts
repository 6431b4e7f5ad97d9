export interface BookListing {
  id: number;
  title: string;
  authorName: string;
  priceCents: number;
}

export interface Book extends BookListing {
  genre: string;
  /** An ISO date, such as 2021-03-09. */
  published: string;
  /** Markdown. */
  description: string;
  likes: number;
}

export interface Author {
  id: number;
  name: string;
  bio: string;
}

export interface Review {
  id: number;
  bookId: number;
  readerId: number;
  stars: number;
  text: string;
}

export type ReviewOrder = 'newest' | 'best';

export interface Rating {
  average: number;
  count: number;
}

/** What anyone may know about a reader. */
export interface Reviewer {
  id: number;
  name: string;
}

/** A reader's whole row, private columns included. */
export interface Reader extends Reviewer {
  email: string;
  address: string;
}

export interface CartLine extends BookListing {
  quantity: number;
}
