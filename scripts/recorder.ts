// `npm run recorder` is `syntagm studio`. npm runs it in the clone, but a folder is meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");
process.argv.splice(2, 0, "studio");
await import(new URL("../dist/cli.js", import.meta.url).href);

export {};
