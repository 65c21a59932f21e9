/** One prop, parameter, option or result, as its JSDoc and type describe it. */
export interface ApiMember {
  name: string;
  description: string;
  type: string;
  required: boolean;
  defaultValue?: string;
  /** The simplest control that can produce a valid value. */
  control?: 'boolean' | 'number' | 'text' | 'select';
  options?: string[];
  group: string;
}

export interface ApiEntry {
  description: string;
  members: ApiMember[];
}

/** The public exports, by name. */
export type Api = Record<string, ApiEntry>;
