// Prints each of its arguments that is a module with exports.
for (const entry of process.argv.slice(2)) if (Object.keys(await import(entry)).length > 0) console.log(entry)
