// Builds the package on "npm ci", "npm pack" and an install from git.
//
// For "npm i -g git+...", npm 10 and 11 pass --global on to the install that they run in their
// temporary clone. That install skips the build tools, and links the clone into the global folder.
// This script runs once from there and once more when the clone is packed.
import { execSync } from 'node:child_process'
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'

// To standard error, since "npm pack" prints the tarball's name on standard output.
/** @type {(command: string) => void} */
const run = (command) => void execSync(command, { stdio: ['ignore', 2, 2] })

if (!existsSync('node_modules/@napi-rs/cli')) {
  run('npm ci --global=false --location=project --dry-run=false --include=dev --ignore-scripts')
}

if (/[/\\]git-clone[^/\\]*$/.test(process.cwd())) {
  // The real install would unpack through the link, into a clone that is about to be deleted.
  const link = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), 'graphite-lmem')
  if (existsSync(link) && lstatSync(link).isSymbolicLink() && realpathSync(link) === process.cwd()) {
    unlinkSync(link)
    mkdirSync(link)
  }
}

run('npm run build --global=false')
