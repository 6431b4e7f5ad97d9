import { hydrateRoot } from 'react-dom/client';
import { createFromReadableStream } from 'react-server-dom-webpack/client';
import { fetchPayload } from '@solutions/03-server-client-split/stack/fetch-payload';
import type { Payload } from '@solutions/03-server-client-split/stack/protocol';
import { refetchOnSave } from '@solutions/03-server-client-split/stack/refetch-on-save';
import { readInlinedPayload } from '@solutions/04-flight-stream/stack/read-inlined-payload';
import { callServer } from '@solutions/06-server-actions/stack/call-server';
import { CrashPage } from './crash-page';
import { Router, type Load } from './router';

const load: Load = (href, { signal }) => fetchPayload(href, { signal, callServer });

const payload = await createFromReadableStream<Payload>(readInlinedPayload(), { callServer });
hydrateRoot(document, <Router initial={payload} load={load} Fallback={CrashPage} />, {
  formState: payload.formState,
});
refetchOnSave({ callServer });
