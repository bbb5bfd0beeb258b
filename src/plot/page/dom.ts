// Builds elements. Strings become text nodes, so no name is ever read as markup.

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found
}

export function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const created = document.createElement(tag)
  created.append(...children)
  return created
}

export function muted(text: string): HTMLElement {
  return Object.assign(element('span', text), { className: 'muted' })
}

export function swatch(colour: string): HTMLElement {
  const created = Object.assign(element('span'), { className: 'swatch' })
  created.style.background = colour
  return created
}
