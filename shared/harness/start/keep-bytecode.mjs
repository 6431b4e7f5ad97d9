// Importing this makes Node 22 and later keep V8's bytecode between processes. Node 20 cannot.
import Module from 'node:module';

/** @type {{ enableCompileCache?: () => void }} */ (
  /** @type {object} */ (Module)
).enableCompileCache?.();
