/**
 * The addresses of the files that the worker needs, by their path from the worker in the package.
 *
 * Bundlers differ in how they treat a worker's imports, but all of them copy a file that a page names. So the worker
 * is one finished file, and the page names the rest for it. The build writes the real table in place of this one.
 * A file with no address is one that no bundler is to copy.
 */
export function workerFiles(): Record<string, URL | undefined> {
  return {};
}
