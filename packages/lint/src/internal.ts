// What the other packages build on. The exports map keeps it from users.
export { api } from "./untyped/api.ts"
