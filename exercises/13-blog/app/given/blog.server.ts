import path from 'node:path';
import type Database from 'libsql';
import { dataFolder } from '@shared/shop/db/data-folder.server';
import { openVersioned } from '@shared/shop/db/open-versioned.server';
import { queriesOn } from '@shared/shop/db/query.server';
import { POSTS } from './sample-posts';

export interface Post {
  slug: string;
  title: string;
  published: string;
  /** Markdown. */
  body: string;
}

export interface Comment {
  id: number;
  name: string;
  text: string;
}

function create(db: Database.Database): void {
  db.exec(`
    CREATE TABLE posts (slug TEXT PRIMARY KEY, title TEXT NOT NULL, published TEXT NOT NULL, body TEXT NOT NULL);
    CREATE TABLE comments (id INTEGER PRIMARY KEY, slug TEXT NOT NULL REFERENCES posts, name TEXT NOT NULL, text TEXT NOT NULL);`);
  for (const post of POSTS) db.prepare('INSERT INTO posts VALUES (?, ?, ?, ?)').run(post);
  db.exec(`INSERT INTO comments VALUES (1, 'why-we-wrap-by-hand', 'Wren', 'I keep the string.')`);
}

const open = (): Database.Database =>
  openVersioned(path.join(dataFolder, 'blog.db'), { version: 1, create });
const query = queriesOn(open, { comments: 15 });

/** Newest first. */
export function getPosts(): Promise<Post[]> {
  return query('posts', 'SELECT * FROM posts ORDER BY published DESC', []);
}

export async function getPost(slug: string): Promise<Post | undefined> {
  return (await query<Post>('post', 'SELECT * FROM posts WHERE slug = ?', [slug]))[0];
}

/** Oldest first. This one is slow. */
export function getComments(slug: string): Promise<Comment[]> {
  return query('comments', 'SELECT id, name, text FROM comments WHERE slug = ? ORDER BY id', [
    slug,
  ]);
}

/** Stores whatever it is given. */
export async function addComment(slug: string, name: string, text: string): Promise<void> {
  await query('add-comment', 'INSERT INTO comments VALUES (NULL, ?, ?, ?)', [slug, name, text]);
}
