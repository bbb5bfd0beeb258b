// Suggests what a mistyped id might have meant.
import { distance } from 'fastest-levenshtein'

import { bareId } from './catalogue.js'

const SUGGESTIONS = 3
const COMPARED_CHARACTERS = 200

export function nearestIds(wanted: string, ids: string[]): string[] {
  const plain = (id: string): string => bareId(id).slice(0, COMPARED_CHARACTERS).toLowerCase()
  const target = plain(wanted)
  let nearest: { id: string; edits: number }[] = []
  for (const id of ids) {
    const edits = distance(target, plain(id))
    const isNearer = edits < (nearest[SUGGESTIONS - 1]?.edits ?? Infinity)
    if (isNearer && !nearest.some((known) => known.id === id)) {
      nearest = [...nearest, { id, edits }].toSorted((a, b) => a.edits - b.edits).slice(0, SUGGESTIONS)
    }
  }
  return nearest.map(({ id }) => id)
}
