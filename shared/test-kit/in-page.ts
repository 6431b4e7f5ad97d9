// Functions that Playwright runs inside the page. They can use nothing from outside themselves.

interface Fiber {
  stateNode: unknown;
  child: Fiber | null;
  sibling: Fiber | null;
}

/**
 * Whether React has committed this element, and so will handle its events. No public API says so,
 * and a click that comes sooner is lost, so this looks for the element in React's current tree.
 */
export function isLive(element: Element): boolean {
  const fibers: Fiber[] = [];
  for (let node: Node | null = element; node; node = node.parentNode) {
    const container = Object.entries(node).find(([key]) => key.startsWith('__reactContainer$'));
    const root = (container?.[1] as Fiber | undefined)?.stateNode as { current: Fiber } | undefined;
    if (root) fibers.push(root.current);
  }
  for (const { stateNode, child, sibling } of fibers) {
    if (stateNode === element) return true;
    if (child) fibers.push(child);
    if (sibling) fibers.push(sibling);
  }
  return false;
}

/** Resolves after the browser has run what was queued and has painted it. */
export async function settle(): Promise<void> {
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 }));
}
