// The build writes these two modules. See src/assets.ts.
declare module "generated:modules" {
  const modules: Readonly<Record<string, unknown>>
  export default modules
}

declare module "generated:declarations" {
  const declarations: import("../../src/declarations.ts").Declarations
  export default declarations
}
