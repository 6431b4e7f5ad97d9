import type { ReactNode } from 'react';
import { Document } from '@shared/shop/ui/document';
import { ShopFrame } from '@shared/shop/ui/shop-frame';
import Shop from '@solutions/03-server-client-split/app/root.server';
import { writeRows } from './handwritten-rows';
import { RowPlayer } from './row-player.client';

/** The shop is unchanged. /rows is a bench for the first task. */
export default function Root({ url }: { url: URL }): ReactNode {
  if (url.pathname !== '/rows') return <Shop url={url} />;

  const rows = writeRows(url.searchParams.get('quote') ?? 'I missed my stop.');
  return (
    <Document>
      <ShopFrame>
        <RowPlayer key={rows.join()} rows={rows} />
      </ShopFrame>
    </Document>
  );
}
