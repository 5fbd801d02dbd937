import { configDefaults, defineConfig } from "vitest/config";

const ROOTS = "{packages,test,examples,voices,bench}";

/** What `npm run test:slow` runs, and `npm test` leaves out. */
const SLOW = [
  `${ROOTS}/**/*.slow.test.ts`,
  "test/{browser,package}/**/*.test.ts",
  "test/e2e/{build-voice,jobs}.test.ts",
  "packages/builder/src/make-voice.test.ts",
  "packages/builder/src/analysis/{analyze-corpus,rebuilding}.test.ts",
];

export default defineConfig({
  test: {
    setupFiles: ["test/seed.ts"],
    testTimeout: 120_000,
    hookTimeout: 240_000,
    projects: [
      {
        extends: true,
        test: {
          name: "quick",
          include: [`${ROOTS}/**/*.test.ts`],
          exclude: [...configDefaults.exclude, ...SLOW],
          // The default leaves a core idle. The slow suites need it for their browsers and threads.
          maxWorkers: "100%",
        },
      },
      { extends: true, test: { name: "slow", include: SLOW, sequence: { groupOrder: 1 } } },
    ],
  },
});
