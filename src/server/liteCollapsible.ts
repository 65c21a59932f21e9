import * as client from '../collapsible/lite';
import { withoutHidden } from './withoutHidden';

export const Collapsible = withoutHidden(client.Collapsible);
