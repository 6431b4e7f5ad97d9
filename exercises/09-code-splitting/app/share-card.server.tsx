import * as Collapsible from '@radix-ui/react-collapsible';
import type { ReactNode } from 'react';
import { QrCode } from './qr-code.client';

/** Radix begins with 'use client', so a Server Component can render it as it is. */
export function ShareCard({ href }: { href: string }): ReactNode {
  return (
    <Collapsible.Root className="card">
      <Collapsible.Trigger>Open on your phone</Collapsible.Trigger>
      <Collapsible.Content className="row">
        <QrCode value={href} marginSize={2} aria-label={`QR code for ${href}`} />
      </Collapsible.Content>
    </Collapsible.Root>
  );
}
