import * as client from '../transition/presets';
import { withoutHidden } from './withoutHidden';

export const FadeIn = withoutHidden(client.FadeIn);
export const ScaleIn = withoutHidden(client.ScaleIn);
export const SlideIn = withoutHidden(client.SlideIn);
