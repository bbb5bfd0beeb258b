// What the tests reach past the API for. It is built on its own, and is not in the package.
export { LIMITS } from './limits.js'
export { addon } from './native/addon.js'
export { paintWithin } from './paint.js'
