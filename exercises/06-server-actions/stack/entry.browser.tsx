import { hydrateRoot } from 'react-dom/client';
import { createFromReadableStream } from 'react-server-dom-webpack/client';
import { Page } from '@solutions/03-server-client-split/stack/page';
import type { Payload } from '@solutions/03-server-client-split/stack/protocol';
import { refetchOnSave } from '@solutions/03-server-client-split/stack/refetch-on-save';
import { readInlinedPayload } from '@solutions/04-flight-stream/stack/read-inlined-payload';
import { callServer } from './call-server';

// A payload can hold server references too, as props. React wires those to `callServer`.
const payload = await createFromReadableStream<Payload>(readInlinedPayload(), { callServer });
hydrateRoot(document, <Page initial={payload} />, { formState: payload.formState });
refetchOnSave({ callServer });
