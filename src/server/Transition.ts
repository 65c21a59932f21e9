import * as client from '../transition/Transition';
import { withoutHidden } from './withoutHidden';

export const Transition = withoutHidden(client.Transition);
