import { UseMiddleware } from 'type-graphql';

export type CodeLoaderName = 'riskFactor' | 'curve' | 'surface' | 'calendar' | 'scenario';

/** A request's context offers these loaders for following a code. */
interface CodeLoaders {
  readonly loaders: Record<CodeLoaderName, { load(code: string): Promise<unknown> }>;
}

/** The property holds a code, and the GraphQL field gives the thing that it names. */
export function ByCode(loader: CodeLoaderName): PropertyDecorator {
  return UseMiddleware(async ({ context }, next) => {
    const found: unknown = await next();
    const load = (code: unknown): Promise<unknown> | null =>
      typeof code === 'string' ? (context as CodeLoaders).loaders[loader].load(code) : null;
    return Array.isArray(found) ? found.map(load) : load(found);
  });
}
