import { createRoot } from 'react-dom/client';
import { fetchPayload } from './fetch-payload';
import { Page } from './page';
import { refetchOnSave } from './refetch-on-save';

// No app code is imported here. The payload says which client modules to load.
const payload = await fetchPayload(location.href);
createRoot(document).render(<Page initial={payload} />);
refetchOnSave();
