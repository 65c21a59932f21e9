import * as client from '../collapsible/Collapsible';
import { withoutHidden } from './withoutHidden';

export const Collapsible = withoutHidden(client.Collapsible);
