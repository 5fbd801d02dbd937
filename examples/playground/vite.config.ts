import { fileURLToPath } from "node:url";
import { createLogger, defineConfig, type Logger } from "vite";
import { builtInVoices } from "./server/built-in-voices.ts";
import { licences } from "./server/licences.ts";
import { localVoices } from "./server/local-voices.ts";
import { vowels } from "./server/vowels.ts";

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Vite warns that it cannot follow the worker's imports, unless the package is in node_modules. It has no need to. */
function quietAboutWorker(logger: Logger): Logger {
  const { warn } = logger;
  logger.warn = (message, options) => {
    if (!message.includes("syntagmFiles")) warn(message, options);
  };
  return logger;
}

export default defineConfig(({ command }) => ({
  root: pathOf("."),
  // Relative addresses let the site live under any path.
  base: "./",
  cacheDir: pathOf("../../.cache/vite-playground"),
  // A strict Content-Security-Policy allows no data addresses.
  build: { assetsInlineLimit: 0 },
  ...(command === "serve" && { customLogger: quietAboutWorker(createLogger()) }),
  plugins: [
    builtInVoices(pathOf("../..")),
    vowels(pathOf("../..")),
    localVoices(pathOf("../../voices")),
    licences(pathOf("../..")),
  ],
}));
