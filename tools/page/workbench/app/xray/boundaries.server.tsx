import type { ReactNode } from 'react';
import type { ComponentNode } from '../../../xray/component-tree';

export function Boundaries({ tree }: { tree: ComponentNode[] }): ReactNode {
  if (tree.length === 0)
    return <p>React is not running in the page, so there is no tree to show.</p>;
  return (
    <>
      <p className="legend">
        The page is outlined by who wrote each part:{' '}
        <span className="side server">a Server Component</span> or{' '}
        <span className="side client">a Client Component</span>.
      </p>
      <Tree nodes={tree} />
    </>
  );
}

function Tree({ nodes }: { nodes: ComponentNode[] }): ReactNode {
  // A list of like items is shown once, with a count.
  const groups = new Map<string, { node: ComponentNode; count: number }>();
  for (const node of nodes) {
    const key = JSON.stringify(node);
    groups.set(key, { node, count: (groups.get(key)?.count ?? 0) + 1 });
  }
  return (
    <ul className="tree">
      {[...groups.values()].map(({ node: { name, side, children }, count }, index) => (
        <li key={index}>
          <span className={`side ${side}`}>{name}</span>{' '}
          <span className="faint">{count > 1 ? `${side} ×${count}` : side}</span>
          {children.length > 0 && <Tree nodes={children} />}
        </li>
      ))}
    </ul>
  );
}
