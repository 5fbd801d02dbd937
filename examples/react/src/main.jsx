import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { Reader } from "./reader.jsx";

const TEXT = "The tide was out. We walked across the sand to the island. Would we be back before dark?";

createRoot(document.getElementById("root")).render(
  <StrictMode>
    <Reader text={TEXT} />
  </StrictMode>,
);
