/** The server may serve everything under a prefix, such as /risk. Every script lies one folder below that prefix. */
export const BASE_PATH = new URL(import.meta.url).pathname.replace(/\/[^/]*\/[^/]*$/, '');
