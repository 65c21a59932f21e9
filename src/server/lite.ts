// What a Server Component imports, by the export condition `react-server`.
import * as client from '../lite';
import { withoutHidden } from './withoutHidden';

export * from '../lite';
export { spring } from './spring';
export const FadeIn = /* @__PURE__ */ withoutHidden(client.FadeIn);
export const SlideIn = /* @__PURE__ */ withoutHidden(client.SlideIn);
export const ScaleIn = /* @__PURE__ */ withoutHidden(client.ScaleIn);
export const Collapsible = /* @__PURE__ */ withoutHidden(client.Collapsible);
