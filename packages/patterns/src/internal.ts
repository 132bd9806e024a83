// What the other packages build on. The exports map keeps it from users.
export { viewModelDefaults } from "./internal/viewModelDefaults.ts"
