import { release } from '../gate';

export const POST = () => Response.json(release());
