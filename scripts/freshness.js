import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const NOT_SOURCE = /^(node_modules|dist|\..*|.*\.(test|generated)\.ts)$/;
const SOURCE =
  /^(packages|assets|build|docs|README\.md|src-.*|package(-lock)?\.json|aliases\.ts|vite\..*|tsconfig.*)$/;

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function readPackages(path) {
  return JSON.parse(readFileSync(path, 'utf8')).packages;
}

/**
 * Compares the lock file with npm's own record of what it installed.
 * @param {string} root
 * @returns {boolean}
 */
export function needsInstall(root) {
  const modules = join(root, 'node_modules');
  // A linked folder belongs to another checkout, and `npm ci` would empty it.
  if (lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) return false;
  const record = join(modules, '.package-lock.json');
  if (!existsSync(record)) return true;
  const installed = readPackages(record);
  return Object.entries(readPackages(join(root, 'package-lock.json'))).some(([path, wanted]) => {
    if (!path.includes('node_modules/')) return false;
    const present = installed[path];
    return present ? present.version !== wanted.version : !wanted.optional;
  });
}

/**
 * Changes whenever a file that the build reads is added, removed or written.
 * @param {string} root
 * @returns {string}
 */
export function sourceFingerprint(root) {
  const hash = createHash('sha256');
  /** @type {(path: string) => void} */
  const visit = (path) => {
    const status = statSync(path);
    if (status.isDirectory()) {
      for (const name of readdirSync(path).sort()) if (!NOT_SOURCE.test(name)) visit(join(path, name));
    } else {
      hash.update(`${path}\0${status.size}\0${status.mtimeMs}\0`);
    }
  };
  for (const name of readdirSync(root).sort()) if (SOURCE.test(name)) visit(join(root, name));
  return hash.digest('hex');
}
