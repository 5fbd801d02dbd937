export {
  MODIFY_MODES,
  type Modify,
  type Rendering,
  renderUnits,
  type UnitSource,
} from "./render.ts";
