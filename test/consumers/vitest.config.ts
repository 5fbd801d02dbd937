import { defineConfig } from "vitest/config";

// `npm run test:consumers`. The files are named *.consumer.ts, so that no other command finds them.
export default defineConfig({
  test: {
    include: ["test/consumers/*.consumer.ts"],
    globalSetup: "test/consumers/install.ts",
    fileParallelism: false,
    testTimeout: 1_200_000,
    hookTimeout: 600_000,
  },
});
