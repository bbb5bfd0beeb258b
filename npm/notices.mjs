// Gathers the licences of the libraries that are built into the package.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

/** @param {import('esbuild').Metafile} bundled @returns {string} */
export function packageNotices({ inputs }) {
  return notices(Object.keys(inputs).flatMap((path) => /.*node_modules\/[^/]+/.exec(path) ?? []))
}

/** @returns {string} */
export function crateNotices() {
  const listing = execFileSync('cargo', ['metadata', '--format-version=1'], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  })
  /** @type {{ packages: { source: string | null, manifest_path: string }[] }} */
  const { packages } = JSON.parse(listing)
  return notices(packages.filter(({ source }) => source).map((crate) => dirname(crate.manifest_path)))
}

/**
 * Each distinct text once, under the names of its libraries.
 * @param {string[]} folders @returns {string}
 */
function notices(folders) {
  /** @type {Map<string, Set<string>>} */
  const users = new Map()
  for (const folder of new Set(folders)) {
    // Recursive, since libsais has its own licence inside the crate that wraps it.
    for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).toSorted()) {
      if (!/^licen[cs]e(-\w+)?(\.md|\.txt)?$/i.test(basename(file))) continue
      const text = readFileSync(join(folder, file), 'utf8').trim()
      users.set(text, (users.get(text) ?? new Set()).add(basename(folder)))
    }
  }
  return Array.from(users, ([text, names]) => `== ${[...names].join(', ')}\n\n${text}\n\n`).join('')
}
