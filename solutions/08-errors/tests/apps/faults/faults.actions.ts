'use server';

import { notFound, redirect } from '@stack/signals';

export async function goHome() {
  redirect('/home?from=action');
}

export async function lookInVain() {
  notFound();
}
