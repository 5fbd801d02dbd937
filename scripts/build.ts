// Builds dist/. `--clean` builds even if nothing has changed, and removes what older builds left.
import { isBuilt, sourceFingerprint, writeDist } from "./build/dist-folder.ts";

const clean = process.argv.includes("--clean");
const fingerprint = sourceFingerprint();

// In a clone, npx runs this before every `npx syntagm`, so having nothing to do must cost little.
if (clean || !isBuilt(fingerprint)) {
  const { bundle } = await import("./build/bundle.ts");
  const { bundleCommand } = await import("./build/command.ts");
  const { commonJs } = await import("./build/commonjs.ts");
  const { declarations } = await import("./build/declarations.ts");
  const { bundleDocuments } = await import("./build/documents.ts");
  const { bundleEncoders } = await import("./build/encoders.ts");
  const { licenceTexts } = await import("./build/licences.ts");
  const { bundleStudio } = await import("./build/studio.ts");
  const { bundleVoices } = await import("./build/voices.ts");
  const { bundleWeb } = await import("./build/web.ts");
  const [types, ...bundles] = await Promise.all([
    declarations(),
    bundle("node", "speaking"),
    bundle("node", "tools"),
    bundle("browser", "speaking"),
    bundleWeb(),
    bundleCommand(),
    bundleDocuments("node"),
    bundleDocuments("browser"),
    bundleEncoders("node"),
    bundleEncoders("browser"),
    bundleStudio(),
    bundleVoices(),
  ]);
  const licences = licenceTexts(bundles.flatMap(({ sources }) => sources));
  const built = new Map([...bundles.flatMap(({ files }) => [...files]), ...types]);
  writeDist(new Map([...built, ...(await commonJs(built)), ["dist/LICENSES.txt", licences]]), fingerprint, clean);
}
