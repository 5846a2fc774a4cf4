import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import type { Jiti } from 'jiti';

/** Finds a little too much, such as an import in a comment, which does no harm. */
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

function resolveImport(specifier: string, parentURL: string, importer: Jiti): string | undefined {
  if (isBuiltin(specifier) || /^cylpatch(\/|$)/.test(specifier)) return undefined;
  const url = importer.esmResolve(specifier, { parentURL, try: true });
  return url?.startsWith('file:') && existsSync(new URL(url)) ? url : undefined;
}

/** A hash of a module's text and of all that it imports but cylpatch. Paths and line endings do not count. */
export function digestModule(entryURL: string, importer: Jiti): string {
  // Loaded here, since it would add to the start of every command.
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256');
  const urls = new Set([entryURL]);
  // A Set's loop also visits what is added on the way.
  for (const url of urls) {
    const text = readFileSync(new URL(url), 'latin1').replaceAll('\r\n', '\n');
    hash.update(`${text.length}:${text}`);
    for (const [, specifier = ''] of text.matchAll(SPECIFIER)) {
      const imported = resolveImport(specifier, url, importer);
      if (imported) urls.add(imported);
    }
  }
  return hash.digest('hex');
}
