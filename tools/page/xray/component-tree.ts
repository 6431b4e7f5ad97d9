import { z } from 'zod';

export interface ComponentNode {
  name: string;
  side: 'server' | 'client';
  children: ComponentNode[];
}

export const componentTree: z.ZodType<ComponentNode[]> = z.lazy(() =>
  z.array(
    z.object({
      name: z.string().max(200),
      side: z.enum(['server', 'client']),
      children: componentTree,
    }),
  ),
);
