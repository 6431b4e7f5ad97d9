import type Database from 'libsql';
import { AUTHORS, BOOKS, describeBook, READERS, REVIEWS } from './sample-data';

const REVIEWS_PER_BOOK = 3;

type Value = string | number | null;

function asSql(value: Value): string {
  return typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value);
}

export function seed(db: Database.Database): void {
  // Not `prepare`, after which libsql cannot close the file. A visitor's text always needs `prepare`.
  const insert = (table: string, values: Value[]): void => {
    db.exec(`INSERT INTO ${table} VALUES (${values.map(asSql).join()})`);
  };

  for (const [name, bio] of AUTHORS) insert('authors', [null, name, bio]);

  READERS.forEach((name, index) => {
    const email = `${name.toLowerCase()}@readers.example`;
    insert('readers', [null, name, email, `${index + 10} Gull Lane`]);
  });

  BOOKS.forEach(([authorId, title, genre, blurb], index) => {
    const id = index + 1;
    const published = `${2012 + index}-0${1 + (index % 9)}-15`;
    const priceCents = 1299 + (index % 5) * 200;
    const description = describeBook(title, genre, blurb);
    const [likes, stock] = [12 + index * 3, 7 + index];
    insert('books', [id, authorId, title, genre, published, priceCents, description, likes, stock]);

    for (let n = 0; n < REVIEWS_PER_BOOK; n++) {
      const readerId = 2 + ((index + n) % (READERS.length - 1));
      const review = REVIEWS[(index * REVIEWS_PER_BOOK + n) % REVIEWS.length]!;
      insert('reviews', [null, id, readerId, ...review]);
    }
  });
}
