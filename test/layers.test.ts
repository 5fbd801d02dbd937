import { expect, it } from "vitest";
import { layerFaults } from "../scripts/structure/layers.ts";

const faultsOf = (name: string, dependency: string): string =>
  layerFaults([{ name: `@syntagm/${name}`, dependencies: { [`@syntagm/${dependency}`]: "*", fflate: "*" } }]).join();

it("lets a workspace depend on a lower one, and any language on the text processor", () => {
  expect(faultsOf("engine", "voice") + faultsOf("language-de", "linguistic")).toBe("");
});

it("refuses a dependency on a higher workspace or on a peer", () => {
  expect(faultsOf("voice", "engine")).toContain("@syntagm/voice depends on @syntagm/engine");
  expect(faultsOf("language-uk", "language-en")).toContain("not in a lower layer");
});

it("says where to add a new workspace", () => {
  expect(faultsOf("singing", "voice")).toContain("add it to LAYERS in scripts/structure/layers.ts");
});
