declare module '*.module.css' {
  const classNames: Record<string, string>;
  export default classNames;
}

declare module '*.css';

/** webpack's module loader, which is in scope in every bundled file. */
declare function __webpack_require__(id: string | number): unknown;
