import { defineConfig } from "vitest/config";

// `npm run test:firefox`: the suites that need nothing of Chromium's own.
export default defineConfig({
  test: {
    include: ["test/browser/{loading,progressive.slow,playback,reader,page,platform,speech-synthesis}.test.ts"],
    globalSetup: "test/browser/firefox-setup.ts",
    // With it, the tests are not skipped for want of Chromium.
    env: { CI: "true" },
    fileParallelism: false,
    testTimeout: 240_000,
    hookTimeout: 300_000,
  },
});
