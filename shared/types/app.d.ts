/** The one file of the app that the stack knows. The build points this name at the running app. */
declare module '@app/root.server' {
  import type { ComponentType } from 'react';

  const Root: ComponentType<{ url: URL }>;
  export default Root;
}
