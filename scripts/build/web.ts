// `syntagm/web` and its worker are built apart from the rest, as finished files that import nothing.
// packages/web/src/worker-files.ts says why.

import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";
import wavefile from "wavefile";
import { type Bundle, bundleOf, optionsFor } from "./bundle.ts";
import { BARE_WEB, DETECTOR, OUTPUT_FOLDERS, PAGE_READER, ROOT, SPEECH_SYNTHESIS, WEB, WORKER } from "./entries.ts";
import { packData } from "./language-data.ts";
import { FILE_URL, fileUrls, outputAddress, withoutDecoderWorkers } from "./plugins.ts";
import { shrunk } from "./shrink.ts";

/**
 * A package that is imported on demand gets a file of its own. English, which the default voice needs, stays in.
 * Keep each over 4 kB: Vite turns a smaller file into a data address, which a Content-Security-Policy may not allow.
 */
const LAZY_PACKAGE = /import\(\s*"@syntagm\/(?!language-en")([\w/-]+)",?\s*\)/g;

const LANGUAGE_DATA = /language-\w+[\\/]data[\\/]\w+\.bin$/;

/** A language lists the parts of its data that can arrive late in this file, if it has any. */
const DATA_PARTS = "../training/data-parts.ts";

async function packedData(path: string): Promise<Uint8Array> {
  const [data, lister] = [await readFile(path), resolve(dirname(path), DATA_PARTS)];
  return packData(data, existsSync(lister) ? (await import(pathToFileURL(lister).href)).dataParts(data) : []);
}

/** What packages/web/src/page/media-keys.ts plays, and why. */
const SILENCE = "silence.wav";

/** Six seconds, in the smallest form that every browser plays. */
function silence(): Uint8Array {
  const wav = new wavefile.WaveFile();
  wav.fromScratch(1, 8000, "8", new Uint8Array(6 * 8000).fill(128));
  return wav.toBuffer();
}

/** Bundles the page's code, the worker, and each package that the worker loads on demand. */
export async function bundleWeb(): Promise<Bundle> {
  const needs = new Set<string>();
  const lazy = new Map<string, string>();
  const lookUp = (path: string): string => {
    needs.add(path);
    return `globalThis.syntagmFiles[${JSON.stringify(path)}]`;
  };
  const languageData = new Set<string>();
  const servedAddress = (importer: string, address: string): string => {
    if (!LANGUAGE_DATA.test(resolve(dirname(importer), address))) return outputAddress("browser", importer, address);
    languageData.add(resolve(dirname(importer), address));
    return `./${basename(address)}`;
  };
  const filesFromPage: Plugin = {
    name: "files-from-page",
    setup({ onLoad }) {
      onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
        loader: "ts",
        contents: (await readFile(path, "utf8"))
          .replace(FILE_URL, (_, address: string) => `new URL(${lookUp(servedAddress(path, address))})`)
          .replace(LAZY_PACKAGE, (_, name: string) => {
            if (`@syntagm/${name}` === DETECTOR.specifier) return `import(${lookUp(`./${DETECTOR.name}.js`)})`;
            const file = `${WORKER.name}-${basename(name)}`;
            lazy.set(file, `@syntagm/${name}`);
            return `import(${lookUp(`./${file}.js`)})`;
          }),
      }));
    },
  };
  const inWorker = [filesFromPage, withoutDecoderWorkers()];
  const worker = await bundleAlone({ [WORKER.name]: WORKER.source }, inWorker);
  const files = new Map([...worker.files].map(([name, code]) => [name, shrunk(name, String(code))]));
  const bundles: Bundle[] = [{ ...worker, files }];
  if (lazy.size > 0) bundles.push(await bundleAlone(Object.fromEntries(lazy), inWorker));
  const packed = new Map<string, Uint8Array>();
  for (const path of languageData) packed.set(`${OUTPUT_FOLDERS.browser}/${basename(path)}`, await packedData(path));
  needs.add(`./${SILENCE}`);
  packed.set(`${OUTPUT_FOLDERS.browser}/${SILENCE}`, silence());
  bundles.push(await bundleAlone({ [PAGE_READER.name]: PAGE_READER.source }, []));
  for (const entry of [WEB, BARE_WEB]) {
    const table = workerFileTable([...needs].sort(), (path) => entry === WEB || !path.endsWith(".voice"));
    bundles.push(
      await bundleAlone({ [entry.name]: entry.source }, [
        table,
        pageReader(),
        fileUrls("browser"),
        withoutDecoderWorkers(),
      ]),
    );
  }
  const standIn = { [SPEECH_SYNTHESIS.name]: SPEECH_SYNTHESIS.source };
  bundles.push(await bundleAlone(standIn, [finishedWeb(), withoutDecoderWorkers()]));
  return {
    files: new Map([...bundles.flatMap(({ files }) => [...files]), ...packed]),
    sources: bundles.flatMap(({ sources }) => sources),
  };
}

async function bundleAlone(entryPoints: Record<string, string>, plugins: Plugin[]): Promise<Bundle> {
  return bundleOf(
    "browser",
    await build({ ...optionsFor("browser"), entryPoints, plugins, conditions: ["syntagm-worker"] }),
  );
}

/** Leaves an import of `syntagm/web` as it is, so that a page which uses both entries has one copy. */
function finishedWeb(): Plugin {
  return {
    name: "finished-web",
    setup({ onResolve }) {
      onResolve({ filter: /\/index\.ts$/ }, ({ path, resolveDir }) =>
        resolve(resolveDir, path) === join(ROOT, WEB.source) ? { path: `./${WEB.name}.js`, external: true } : undefined,
      );
    },
  };
}

function pageReader(): Plugin {
  return {
    name: "page-reader",
    setup({ onResolve }) {
      onResolve({ filter: new RegExp(`^${PAGE_READER.specifier}$`) }, () => ({
        path: `./${PAGE_READER.name}.js`,
        external: true,
      }));
    },
  };
}

/** Makes the page name the worker's files, in the form that bundlers recognise. */
function workerFileTable(needs: readonly string[], isCopied: (path: string) => boolean): Plugin {
  const rows = needs.map(
    (path) => `"${path}": ${isCopied(path) ? `new URL("${path}", import.meta.url)` : "undefined"}`,
  );
  const table = join(ROOT, "packages/web/src/worker-files.ts");
  return {
    name: "worker-file-table",
    setup({ onLoad }) {
      onLoad({ filter: /worker-files\.ts$/ }, ({ path }) =>
        path === table ? { contents: `export const workerFiles = () => ({ ${rows.join(", ")} });` } : undefined,
      );
    },
  };
}
