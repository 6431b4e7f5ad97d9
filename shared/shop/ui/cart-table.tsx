import type { ReactNode } from 'react';
import type { CartLine } from '../types';
import { formatPrice } from './format-price';

interface Props {
  lines: CartLine[];
  controls: (line: CartLine) => ReactNode;
}

export function CartTable({ lines, controls }: Props): ReactNode {
  if (lines.length === 0) return <p className="muted">Your cart is empty.</p>;
  const total = lines.reduce((sum, line) => sum + line.priceCents * line.quantity, 0);
  return (
    <>
      <ul className="cart">
        {lines.map((line) => (
          <li key={line.id}>
            <a href={`/books/${line.id}`}>{line.title}</a>
            <span>{`${line.quantity} × ${formatPrice(line.priceCents)}`}</span>
            {controls(line)}
          </li>
        ))}
      </ul>
      <p className="price">{`Total ${formatPrice(total)}`}</p>
    </>
  );
}
