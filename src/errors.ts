// The errors that a user can act on. Each message is one line: place, cause, remedy.

/** A failure that the caller can put right. Any other error is a bug, or an abort. */
export class GraphiteError extends Error {
  override readonly name: string = 'GraphiteError'

  constructor(
    /** `usage` for the options, `data` for the files or the machine. */
    readonly kind: 'usage' | 'data',
    message: string,
  ) {
    super(message)
  }
}

export function usageError(message: string): GraphiteError {
  return new GraphiteError('usage', message)
}

export function dataError(place: string, message: string): GraphiteError {
  return new GraphiteError('data', `${place}: ${message}`)
}

export function atLine(file: string, line: number): string {
  return `${file}, line ${line}`
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder; check the path',
  ENOTDIR: 'a part of the path is not a folder; check the path',
  EISDIR: 'it is a folder; name a file',
  EACCES: 'permission denied; change the permissions or the path',
  EPERM: 'permission denied; change the permissions or the path',
  EROFS: 'the file system is read-only; choose another place',
  ENOSPC: 'no space is left on the device; free some, or choose another place',
  EDQUOT: 'the disk quota is used up; free some space, or choose another place',
  EFBIG: 'it passes the limit on file size; raise the limit, or compress with .gz',
}

export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code
  return typeof code === 'string' ? code : undefined
}

/** Words a failed system call on a file, and lets any other error through. */
export function fileError(file: string, action: 'read' | 'write', error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error
  const cause = SYSTEM_CAUSES[errorCode(error) ?? ''] ?? `${error.message}; check the file and its device`
  return dataError(file, `cannot ${action}: ${cause}`)
}
