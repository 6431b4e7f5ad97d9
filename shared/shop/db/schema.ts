/** Stored in SQLite's `user_version`. A change to the tables needs a new number and a migration. */
export const FORMAT_VERSION = 1;

export const SCHEMA = `
  CREATE TABLE authors (id INTEGER PRIMARY KEY, name TEXT NOT NULL, bio TEXT NOT NULL);

  CREATE TABLE books (
    id INTEGER PRIMARY KEY,
    author_id INTEGER NOT NULL REFERENCES authors,
    title TEXT NOT NULL,
    genre TEXT NOT NULL,
    published TEXT NOT NULL,
    price_cents INTEGER NOT NULL,
    description TEXT NOT NULL,
    likes INTEGER NOT NULL,
    stock INTEGER NOT NULL
  );
  CREATE INDEX books_by_genre ON books (genre);

  CREATE TABLE readers (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    email TEXT NOT NULL,
    address TEXT NOT NULL
  );

  CREATE TABLE sessions (token TEXT PRIMARY KEY, reader_id INTEGER NOT NULL REFERENCES readers);

  CREATE TABLE reviews (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    book_id INTEGER NOT NULL REFERENCES books,
    reader_id INTEGER NOT NULL REFERENCES readers,
    stars INTEGER NOT NULL,
    text TEXT NOT NULL
  );
  CREATE INDEX reviews_by_book ON reviews (book_id);

  CREATE TABLE cart_lines (
    cart_id TEXT NOT NULL,
    book_id INTEGER NOT NULL REFERENCES books,
    quantity INTEGER NOT NULL,
    PRIMARY KEY (cart_id, book_id)
  );
`;
