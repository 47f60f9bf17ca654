import { QueryCache, QueryClient } from '@tanstack/react-query';
import { asRefusal } from './client';

export const needsSignIn = (error: unknown): boolean => asRefusal(error)?.code === 'UNAUTHENTICATED';

export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    // Figures never change under a reader's eyes, and are not kept once they are off the page. The server may be on
    // this machine, so having no network is no reason to wait.
    queries: { retry: false, staleTime: Infinity, gcTime: 0, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
  queryCache: new QueryCache({
    // A token can expire at any time. Repeating the Shell query then makes the page show its sign-in form.
    onError: (error, { queryKey }) => {
      if (needsSignIn(error) && queryKey[0] !== 'Shell') void queryClient.invalidateQueries({ queryKey: ['Shell'] });
    },
  }),
});

/** Computes every panel in view again, and each of the others when it is next shown. */
export function refreshPage(): void {
  void queryClient.invalidateQueries();
}
