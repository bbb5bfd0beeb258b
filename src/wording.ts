// Small pieces of messages.

export function number(value: number): string {
  // toLocaleString would load ICU's data, which takes longer than a small run.
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',')
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${number(count)} ${count === 1 ? one : many}`
}

/** The first few names, and how many more there are. */
export function listed(names: string[], most: number = 5): string {
  const more = names.length > most ? ` and ${number(names.length - most)} more` : ''
  return names.slice(0, most).join(', ') + more
}

export function quoted(text: string): string {
  const most = 100
  return `"${text.length > most ? `${text.slice(0, most)}...` : text}"`
}
