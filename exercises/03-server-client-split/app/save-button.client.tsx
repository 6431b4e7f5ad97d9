'use client';

// The button from step 02 needs no change. This file only puts a boundary in front of it.
export { SaveButton } from '@solutions/02-ssr/app/save-button';
