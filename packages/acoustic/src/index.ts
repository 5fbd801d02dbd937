export {
  MODIFY_MODES,
  type Modify,
  type Rendering,
  type RenderRequest,
  renderUnits,
  type UnitSource,
} from "./render.ts";
